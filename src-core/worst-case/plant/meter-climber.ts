import { reachable } from '../../numerics/graph';
import { remembered } from '../../numerics/remembered';
import { busesFedThrough } from '../../solver/topology';
import { readAt } from '../background-angles';
import { Climber, highest, type Peak } from '../climber';
import type { Meter } from '../meter';
import type { ModelState, OptionModel } from '../option-model';
import { NETWORK_COORDINATES, type Corner, type ToleranceBox } from '../tolerance-box';
import type { SharedPoints } from './shared-points';

/** Reads and climbs a plant's measures on the meter itself, where a landscape has not enough to go by. */
export class MeterClimber {
  /** By scenario: the passive filters that lie below an active one. */
  private readonly sensedIn = remembered((scenario: number) => {
    const at = this.model.states.find((each) => each.scenario === scenario)!;
    return new Set(this.model.filters.actives.flatMap(({ bus }) => this.passivesNear(bus, at)));
  });
  /** By scenario: the state whose active filters' currents the solver holds. */
  private readonly heldIn: ModelState[] = [];

  constructor(
    private readonly model: OptionModel,
    private readonly meter: Meter,
    private readonly box: ToleranceBox,
    private readonly shared: SharedPoints,
  ) {}

  read(measure: number, at: ModelState, corner: Corner): Peak {
    const { meter, box } = this;
    const selection = this.meter.alone(measure);
    const holds =
      selection.channels.length > 0 &&
      !selection.readsActives &&
      this.drawsAlike(at, this.heldIn[at.scenario]);
    meter.solver.heldAround = holds ? meter.plan.channels[selection.channels[0]].harmonicRow : null;
    const value = readAt(meter, box, at, corner, false, selection)[measure];
    meter.solver.heldAround = null;
    if (selection.needsHarmonics && !holds) this.heldIn[at.scenario] = at;
    return { corner, value };
  }

  /** The load flow is nearly a straight line. A power factor is worst at one end of it or at the other. */
  worstVertex(measure: number, at: ModelState, start: Peak): Peak {
    const slopes = this.shared.slopesIn(at.scenario).measures[measure];
    const vertices = [1, -1].map((sign) =>
      start.corner.map((position, each) => (slopes[each] ? Number(sign * slopes[each] > 0) : position)),
    );
    return highest(vertices.map((corner) => this.read(measure, at, corner)));
  }

  climbActive(measure: number, at: ModelState, start: Peak): Peak {
    const { measures, filters, steady } = this.model;
    const { filter } = measures[measure] as { filter: string };
    const devices = this.passivesNear(filters.actives.find(({ id }) => id === filter)!.bus, at);
    const near = this.box
      .free(at.on)
      .filters.filter(([first]) => devices.includes((first - NETWORK_COORDINATES) >> 1));
    return near.length > 0 || steady ? this.polish(measure, at, start, near) : start;
  }

  polish(measure: number, at: ModelState, start: Peak, filters: number[][]): Peak {
    const lines = [...filters, ...this.box.free(at.on).network.map((coordinate) => [coordinate])];
    const read = (corner: Corner): Float64Array => Float64Array.of(this.read(measure, at, corner).value);
    const climber = new Climber(read, 1, this.box.size, lines);
    climber.climb(0, start.corner);
    return climber.best(0);
  }

  /** Whether the active filters draw the same in both states: they do unless they sense what is switched. */
  private drawsAlike(at: ModelState, other?: ModelState): boolean {
    if (!other || this.model.steady) return at === other;
    const { firstWinding } = this.model.devices;
    const sensed = this.sensedIn(at.scenario);
    return at.on.every(
      (share, device) => share === other.on[device] || (device < firstWinding && !sensed.has(device)),
    );
  }

  /** An active filter's current depends on the filters that it senses, and on any that rectifiers beside it react to. */
  private passivesNear(bus: string, { state }: ModelState): number[] {
    const { filters, reduction, steady } = this.model;
    const { project } = reduction.site;
    const near = steady ? reachable([bus], project.cables) : busesFedThrough(project, state.scenario, bus);
    if (!steady) near.delete(bus);
    return [...filters.passives.keys()].filter((device) => near.has(filters.passives[device].bus));
  }
}
