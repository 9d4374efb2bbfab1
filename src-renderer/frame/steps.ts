import Activity from '@lucide/svelte/icons/activity';
import FileText from '@lucide/svelte/icons/file-text';
import House from '@lucide/svelte/icons/house';
import Network from '@lucide/svelte/icons/network';
import Scale from '@lucide/svelte/icons/scale';
import Sliders from '@lucide/svelte/icons/sliders-horizontal';
import Stethoscope from '@lucide/svelte/icons/stethoscope';
import type { Component } from 'svelte';
import { phrase, type Phrase } from '../../src-core/messages/phrase';
import CompareScreen from '../screens/compare/CompareScreen.svelte';
import DesignScreen from '../screens/design/DesignScreen.svelte';
import DiagnosisScreen from '../screens/diagnosis/DiagnosisScreen.svelte';
import MeasurementsScreen from '../screens/measurements/MeasurementsScreen.svelte';
import ProposalScreen from '../screens/proposal/ProposalScreen.svelte';
import SiteScreen from '../screens/site/SiteScreen.svelte';
import StartScreen from '../screens/start/StartScreen.svelte';
import type { StepId } from '../state/navigation.svelte';

interface Step {
  id: StepId;
  name: Phrase;
  icon: Component<{ size?: number }>;
  screen: Component;
}

export const STEPS: Step[] = [
  { id: 'start', name: phrase('steps:start'), icon: House, screen: StartScreen },
  { id: 'site', name: phrase('common:site'), icon: Network, screen: SiteScreen },
  { id: 'measurements', name: phrase('common:measurements'), icon: Activity, screen: MeasurementsScreen },
  { id: 'diagnosis', name: phrase('common:diagnosis'), icon: Stethoscope, screen: DiagnosisScreen },
  { id: 'design', name: phrase('common:design'), icon: Sliders, screen: DesignScreen },
  { id: 'compare', name: phrase('common:compare'), icon: Scale, screen: CompareScreen },
  { id: 'proposal', name: phrase('common:proposal'), icon: FileText, screen: ProposalScreen },
];
