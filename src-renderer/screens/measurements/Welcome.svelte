<!-- What can be imported, for a project with no log yet. Its children are the buttons. -->
<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import FileUp from '@lucide/svelte/icons/file-up';
  import type { Snippet } from 'svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import { phrase, t } from '../../language/text';

  const { children }: { children: Snippet } = $props();
  const TITLE = phrase(
    'Drop an analyser’s files here',
    'Solte aqui os arquivos do analisador',
    'Largue aqui os ficheiros do analisador',
  );
  const TEXT = phrase(
    'You will see what was understood, and can correct it, before anything enters the project. With no measurements, go straight on to Diagnosis.',
    'Você verá o que foi entendido, e poderá corrigir, antes que algo entre no projeto. Sem medições, siga direto para o Diagnóstico.',
    'Verá o que foi entendido, e poderá corrigi-lo, antes de algo entrar no projeto. Sem medições, siga diretamente para o Diagnóstico.',
  );
  const KINDS = [
    {
      Icon: ChartLine,
      name: phrase('Logs', 'Registros', 'Registos'),
      text: phrase(
        'CSV, TXT, Excel or PQDIF from any analyser, in one file or several. A log gives loads, scenarios, the demand current, background distortion and a verdict of its own.',
        'CSV, TXT, Excel ou PQDIF de qualquer analisador, em um ou vários arquivos. Um registro dá cargas, cenários, a corrente de demanda, a distorção de fundo e um veredito próprio.',
        'CSV, TXT, Excel ou PQDIF de qualquer analisador, num ou em vários ficheiros. Um registo dá cargas, cenários, a corrente de ponta, a distorção de fundo e um veredicto próprio.',
      ),
    },
    {
      Icon: ChartColumn,
      name: phrase('Spectra', 'Espectros', 'Espetros'),
      text: phrase(
        'A table of orders in percent or amperes, with or without angles, from a file or pasted from a spreadsheet. It gives a load, or the supply’s background.',
        'Uma tabela de ordens em porcentagem ou amperes, com ou sem ângulos, de um arquivo ou colada de uma planilha. Dá uma carga ou a distorção de fundo da rede.',
        'Uma tabela de ordens em percentagem ou amperes, com ou sem ângulos, de um ficheiro ou colada de uma folha de cálculo. Dá uma carga ou a distorção de fundo da rede.',
      ),
    },
    {
      Icon: AudioWaveform,
      name: phrase('Waveforms', 'Formas de onda', 'Formas de onda'),
      text: phrase(
        'Oscilloscope CSV, or COMTRADE: a .cff, or a .cfg with its .dat. A waveform gives a load with its true angles.',
        'CSV de osciloscópio ou COMTRADE: um .cff, ou um .cfg com seu .dat. Uma forma de onda dá uma carga com os ângulos reais.',
        'CSV de osciloscópio ou COMTRADE: um .cff, ou um .cfg com o seu .dat. Uma forma de onda dá uma carga com os ângulos reais.',
      ),
    },
  ];
</script>

<div class="zone">
  <EmptyState title={t(TITLE)} text={t(TEXT)} icon={FileUp}>{@render children()}</EmptyState>
</div>
<div class="columns">
  {#each KINDS as { Icon, name, text }, index (index)}
    <Panel>
      <h2 class="row"><Icon size={16} />{t(name)}</h2>
      <p class="muted">{t(text)}</p>
    </Panel>
  {/each}
</div>

<style>
  .zone {
    display: grid;
    flex: 1;
    max-height: 480px;
    place-content: center;
    border: 2px dashed var(--border-strong);
    border-radius: var(--radius-lg);
  }
  .columns {
    --column-width: 260px;
    align-items: stretch;
  }
</style>
