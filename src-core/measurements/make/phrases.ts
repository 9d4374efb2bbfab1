import { phrasebook } from '../../messages/phrase';

export const say = phrasebook({
  'make.noBus': {
    en: 'The project has no bus “{bus}”. Choose one of: {buses}.',
    'pt-BR': 'O projeto não tem a barra “{bus}”. Escolha uma destas: {buses}.',
    'pt-PT': 'O projeto não tem o barramento “{bus}”. Escolha um destes: {buses}.',
  },
  'make.deadBus': {
    en: 'The bus “{bus}” has no supply in the scenario “{scenario}”, which is taken as the one that was logged.',
    'pt-BR': 'A barra “{bus}” não é alimentada no cenário “{scenario}”, que é tomado como o da medição.',
    'pt-PT': 'O barramento “{bus}” não é alimentado no cenário “{scenario}”, que é tomado como o da medição.',
  },
  'make.noBranch': {
    en: '“{branch}” is no closed branch that ends at the bus “{bus}”. Those that do: {branches}.',
    'pt-BR': '“{branch}” não é um ramo fechado que termine na barra “{bus}”. Terminam nela: {branches}.',
    'pt-PT': '“{branch}” não é um ramo fechado que termine no barramento “{bus}”. Terminam nele: {branches}.',
  },
  'make.noLog': {
    en: 'The project holds no log “{log}”.',
    'pt-BR': 'O projeto não contém o registro “{log}”.',
    'pt-PT': 'O projeto não contém o registo “{log}”.',
  },
  'make.noLoad': {
    en: 'The project has no load “{load}” to replace.',
    'pt-BR': 'O projeto não tem a carga “{load}” para substituir.',
    'pt-PT': 'O projeto não tem a carga “{load}” para substituir.',
  },
  'make.bankNotBehind': {
    en: '“{bank}” is no passive filter or bank that is fed through the metered branch. Name the branch that the clamps were on, or leave the bank out.',
    'pt-BR':
      '“{bank}” não é um filtro passivo ou banco alimentado pelo ramo medido. Indique o ramo onde estavam as garras ou retire o banco da lista.',
    'pt-PT':
      '“{bank}” não é um filtro passivo ou bateria alimentado pelo ramo medido. Indique o ramo onde estavam as pinças ou retire a bateria da lista.',
  },
  'make.loadNotBehind': {
    en: 'The current of a load at “{bus}” would not pass through the metered branch. Choose a bus that this branch feeds.',
    'pt-BR':
      'A corrente de uma carga em “{bus}” não passaria pelo ramo medido. Escolha uma barra alimentada por esse ramo.',
    'pt-PT':
      'A corrente de uma carga em “{bus}” não passaria pelo ramo medido. Escolha um barramento alimentado por esse ramo.',
  },
  'make.nothingToKeep': {
    en: 'No usable row or recognised column is left in the log. Check the period and the mapping of the columns.',
    'pt-BR':
      'Não resta no registro nenhuma linha utilizável ou coluna reconhecida. Confira o período e a associação das colunas.',
    'pt-PT':
      'Não resta no registo nenhuma linha utilizável ou coluna reconhecida. Verifique o período e a associação das colunas.',
  },
  'make.noWholeRow': {
    en: 'No row of the log has both the current and the power of every phase. Import files of the same period, or leave some columns out.',
    'pt-BR':
      'Nenhuma linha do registro tem a corrente e a potência de todas as fases. Importe arquivos do mesmo período ou exclua algumas colunas.',
    'pt-PT':
      'Nenhuma linha do registo tem a corrente e a potência de todas as fases. Importe ficheiros do mesmo período ou exclua algumas colunas.',
  },
  'make.tooLongToKeep': {
    en: 'The log is too long to keep in a project. Choose a period of at most {days} days.',
    'pt-BR':
      'O registro é longo demais para ser guardado em um projeto. Escolha um período de até {days} dias.',
    'pt-PT': 'O registo é demasiado longo para ser guardado num projeto. Escolha um período até {days} dias.',
  },
  'make.aggregated': {
    en: 'The values of every {from} s were aggregated to {to} s for the project.',
    'pt-BR': 'Os valores a cada {from} s foram agregados em {to} s para o projeto.',
    'pt-PT': 'Os valores a cada {from} s foram agregados em {to} s para o projeto.',
  },
  'make.alwaysExports': {
    en: 'The active power is negative throughout. Unless the site exports all the time, the clamps faced the wrong way: mark all three phases as reversed.',
    'pt-BR':
      'A potência ativa é sempre negativa. A menos que a instalação exporte o tempo todo, as garras estavam invertidas: marque as três fases como invertidas.',
    'pt-PT':
      'A potência ativa é sempre negativa. A menos que a instalação exporte sempre, as pinças estavam invertidas: marque as três fases como invertidas.',
  },
  'make.clampTurned': {
    en: "The clamp was taken as reversed, and the powers' sign changed, in phase {phases}.",
    'pt-BR': 'A garra foi considerada invertida, e o sinal das potências foi trocado, na fase {phases}.',
    'pt-PT': 'A pinça foi considerada invertida, e o sinal das potências foi trocado, na fase {phases}.',
  },
  'make.otherVoltage': {
    en: 'The log shows about {measured:0} V, but the bus “{bus}” is at {nominal} V. Check the bus, and the ratios of the instrument transformers.',
    'pt-BR':
      'O registro mostra cerca de {measured:0} V, mas a barra “{bus}” é de {nominal} V. Confira a barra e as relações dos TPs e TCs.',
    'pt-PT':
      'O registo mostra cerca de {measured:0} V, mas o barramento “{bus}” é de {nominal} V. Verifique o barramento e as relações dos transformadores de medida.',
  },
  'make.activeFilterOn': {
    en: "What the active filter “{filter}” cancelled cannot be recovered from a log. If it was running, the load's harmonics are understated: measure on its load side.",
    'pt-BR':
      'O que o filtro ativo “{filter}” compensou não pode ser recuperado de um registro. Se ele estava ligado, as harmônicas da carga ficam subestimadas: meça do lado da carga.',
    'pt-PT':
      'O que o filtro ativo “{filter}” compensou não pode ser recuperado de um registo. Se estava ligado, as harmónicas da carga ficam subestimadas: meça do lado da carga.',
  },
  'make.laggingAssumed': {
    en: 'The log lacks active or reactive power, so the angle is from the power factor, taken as lagging unless the reactive power is negative.',
    'pt-BR':
      'Falta no registro a potência ativa ou a reativa; o ângulo vem do fator de potência, tomado como indutivo, salvo se a potência reativa for negativa.',
    'pt-PT':
      'Falta no registo a potência ativa ou a reativa; o ângulo vem do fator de potência, tomado como indutivo, salvo se a potência reativa for negativa.',
  },
  'make.powerFactorAssumed': {
    en: 'The log gives no power factor, so {factor:2} lagging was assumed. The reactive power of any design depends on it.',
    'pt-BR':
      'O registro não traz o fator de potência; adotou-se {factor:2} indutivo. A potência reativa de qualquer projeto depende dele.',
    'pt-PT':
      'O registo não indica o fator de potência; admitiu-se {factor:2} indutivo. A potência reativa de qualquer solução depende dele.',
  },
  'make.powerDisagrees': {
    en: 'The logged power is {ratio:2} times what the logged current gives at this bus, and the load follows the current. Check the bus, the transformer ratios, and that the current is that of one phase.',
    'pt-BR':
      'A potência registrada é {ratio:2} vezes a que a corrente registrada dá nesta barra, e a carga segue a corrente. Confira a barra, as relações dos TCs e TPs e se a corrente é a de uma fase.',
    'pt-PT':
      'A potência registada é {ratio:2} vezes a que a corrente registada dá neste barramento, e a carga segue a corrente. Verifique o barramento, as relações de transformação e se a corrente é a de uma fase.',
  },
  'make.phasesAlike': {
    en: 'The log lacks the current of some phases, which were taken to be like the first that it has.',
    'pt-BR': 'Falta no registro a corrente de algumas fases, tomadas como iguais à primeira registrada.',
    'pt-PT': 'Falta no registo a corrente de algumas fases, tomadas como iguais à primeira registada.',
  },
  'make.allStepsAssumed': {
    en: "The log does not show when “{bank}” switched, so all of it was taken as on in every row. Wherever it was off, the load's reactive power is overstated: choose a period in which it was on, or add a column with its own reactive power.",
    'pt-BR':
      'O registro não mostra as manobras de “{bank}”, considerado todo ligado em todas as linhas. Onde esteve desligado, a potência reativa da carga fica superestimada: escolha um período em que esteve ligado ou inclua uma coluna com a potência reativa do banco.',
    'pt-PT':
      'O registo não mostra as manobras de “{bank}”, considerada toda ligada em todas as linhas. Onde esteve desligada, a potência reativa da carga fica sobrestimada: escolha um período em que esteve ligada ou acrescente uma coluna com a potência reativa da bateria.',
  },
  'make.bankLeftIn': {
    en: '“{bank}” is off in the scenario “{scenario}”, so it was taken as off during the log. If it was on, say so, or its resonance counts twice.',
    'pt-BR':
      '“{bank}” está desligado no cenário “{scenario}” e foi considerado desligado na medição. Se estava ligado, indique-o, ou a ressonância contará duas vezes.',
    'pt-PT':
      '“{bank}” está desligada no cenário “{scenario}” e foi considerada desligada na medição. Se estava ligada, indique-o, ou a ressonância contará duas vezes.',
  },
  'make.measuredName': {
    en: '{part} (measured)',
    'pt-BR': '{part} (medição)',
    'pt-PT': '{part} (medição)',
  },
  'make.shapeAssumed': {
    en: "The log has the current's THD but no orders. The typical spectrum “{spectrum}” was scaled to that THD: measure the orders before buying.",
    'pt-BR':
      'O registro tem a THD de corrente, mas não as ordens. O espectro típico “{spectrum}” foi ajustado a essa THD: meça as ordens antes de comprar.',
    'pt-PT':
      'O registo tem a THD de corrente, mas não as ordens. O espetro típico “{spectrum}” foi ajustado a essa THD: meça as ordens antes de comprar.',
  },
  'make.amplified': {
    en: 'The banks multiplied order {order} by about {gain:1} while it was logged, and the load was divided by as much. That figure depends strongly on the short-circuit level and the linear share: a log with the banks off is safer.',
    'pt-BR':
      'Os bancos multiplicaram a ordem {order} por cerca de {gain:1} durante a medição, e a carga foi dividida pelo mesmo valor. Ele depende muito do nível de curto-circuito e da parcela linear: é mais seguro medir com os bancos desligados.',
    'pt-PT':
      'As baterias multiplicaram a ordem {order} por cerca de {gain:1} durante a medição, e a carga foi dividida pelo mesmo valor. Este depende muito da potência de curto-circuito e da parcela linear: é mais seguro medir com as baterias desligadas.',
  },
  'make.absorbed': {
    en: "The filters took over nine tenths of order {order} while it was logged, so the load's own current of that order may be understated. Measure on the load side.",
    'pt-BR':
      'Os filtros absorveram mais de nove décimos da ordem {order} durante a medição; a corrente da carga nessa ordem pode estar subestimada. Meça do lado da carga.',
    'pt-PT':
      'Os filtros absorveram mais de nove décimos da ordem {order} durante a medição; a corrente da carga nessa ordem pode estar subestimada. Meça do lado da carga.',
  },
  'make.parallelPaths': {
    en: 'By the model, the metered branch carries {percent:0} % of the load, which was scaled up to the whole.',
    'pt-BR': 'Pelo modelo, o ramo medido conduz {percent:0} % da carga, que foi extrapolada para o total.',
    'pt-PT': 'Pelo modelo, o ramo medido conduz {percent:0} % da carga, que foi extrapolada para o total.',
  },
  'make.bankNotInProject': {
    en: 'The log meters a capacitor bank that is not among the banks switched on, so its effect stays in the load. Add the bank to the site and import the log again.',
    'pt-BR':
      'O registro mede um banco de capacitores que não está entre os bancos ligados, e seu efeito fica na carga. Inclua o banco na instalação e importe o registro novamente.',
    'pt-PT':
      'O registo mede uma bateria de condensadores que não está entre as baterias ligadas, e o seu efeito fica na carga. Acrescente a bateria à instalação e importe o registo de novo.',
  },
  'make.banksRemoved': {
    en: 'The reactive power and the resonance of “{banks}” were taken out of the load, with {percent} % of the power as linear load that damps it.',
    'pt-BR':
      'A potência reativa e a ressonância de “{banks}” foram retiradas da carga, com {percent} % da potência como carga linear que a amortece.',
    'pt-PT':
      'A potência reativa e a ressonância de “{banks}” foram retiradas da carga, com {percent} % da potência como carga linear que a amortece.',
  },
  'make.bankGone': {
    en: 'The bank “{bank}”, which was on during the log, is no longer in the site, so its effect stays in the load. To study its removal, keep it in the site and remove it in an option.',
    'pt-BR':
      'O banco “{bank}”, ligado durante a medição, não está mais na instalação, e seu efeito fica na carga. Para estudar a retirada, mantenha-o na instalação e remova-o em uma opção.',
    'pt-PT':
      'A bateria “{bank}”, ligada durante a medição, já não está na instalação, e o seu efeito fica na carga. Para estudar a sua retirada, mantenha-a na instalação e retire-a numa opção.',
  },
  'make.swapRemoved': {
    en: 'The option “{option}” changed a load that the log replaces. That change was removed.',
    'pt-BR': 'A opção “{option}” alterava uma carga que o registro substitui. Essa alteração foi removida.',
    'pt-PT': 'A opção “{option}” alterava uma carga que o registo substitui. Essa alteração foi retirada.',
  },
  'make.hoursMoved': {
    en: "The log's scenarios now take the whole year. These are still checked, with no hours: {scenarios}.",
    'pt-BR':
      'Os cenários do registro passam a ocupar o ano inteiro. Estes continuam sendo verificados, sem horas: {scenarios}.',
    'pt-PT':
      'Os cenários do registo passam a ocupar todo o ano. Estes continuam a ser verificados, sem horas: {scenarios}.',
  },
  'make.backgroundByRow': {
    en: 'The background is the 95th percentile of the logged voltage less what the logged current drops across the supply. It is as good as the short-circuit level.',
    'pt-BR':
      'A distorção de fundo é o percentil 95 da tensão registrada menos a queda da corrente registrada na rede. Sua exatidão é a do nível de curto-circuito.',
    'pt-PT':
      'A distorção de fundo é o percentil 95 da tensão registada menos a queda da corrente registada na rede. O seu rigor é o da potência de curto-circuito.',
  },
  'make.backgroundByModel': {
    en: "The background is the 95th percentile of the logged voltage less what the project's loads cause. Make it again if they change.",
    'pt-BR':
      'A distorção de fundo é o percentil 95 da tensão registrada menos a parte causada pelas cargas do projeto. Refaça-a se elas mudarem.',
    'pt-PT':
      'A distorção de fundo é o percentil 95 da tensão registada menos a parte causada pelas cargas do projeto. Refaça-a se estas mudarem.',
  },
  'make.noCurrent': {
    en: 'The log has neither current nor active power, so no load was made.',
    'pt-BR': 'O registro não tem corrente nem potência ativa; nenhuma carga foi criada.',
    'pt-PT': 'O registo não tem corrente nem potência ativa; não foi criada nenhuma carga.',
  },
  'make.noHarmonics': {
    en: 'The log has no current harmonics. Its load is linear, and serves to size reactive power only.',
    'pt-BR':
      'O registro não tem harmônicas de corrente. Sua carga é linear e serve apenas para dimensionar a potência reativa.',
    'pt-PT':
      'O registo não tem harmónicas de corrente. A sua carga é linear e serve apenas para dimensionar a potência reativa.',
  },
  'make.loadsReplaced': {
    en: 'The log holds these loads already, so they were removed, with their scales in the scenarios: {loads}.',
    'pt-BR': 'O registro já inclui estas cargas, que foram removidas com seus fatores nos cenários: {loads}.',
    'pt-PT':
      'O registo já inclui estas cargas, que foram retiradas com os seus fatores nos cenários: {loads}.',
  },
  'make.demandSet': {
    en: 'The demand current at “{pcc}” was set to {amps} A, the largest demand in the log. Correct it if the bills of the year show another.',
    'pt-BR':
      'A corrente de demanda em “{pcc}” foi definida como {amps} A, a maior demanda do registro. Corrija-a se as faturas do ano indicarem outra.',
    'pt-PT':
      'A corrente de ponta em “{pcc}” foi fixada em {amps} A, a maior do registo. Corrija-a se as faturas do ano indicarem outra.',
  },
  'make.demandElsewhere': {
    en: "The largest demand in the log is {amps} A. It was not metered on “{pcc}”, the point of common coupling, so the project's demand current is unchanged.",
    'pt-BR':
      'A maior demanda do registro é {amps} A. Como não foi medida em “{pcc}”, o ponto de acoplamento comum, a corrente de demanda do projeto não mudou.',
    'pt-PT':
      'A maior corrente de ponta do registo é {amps} A. Como não foi medida em “{pcc}”, o ponto de ligação comum, a corrente de ponta do projeto não mudou.',
  },
  'make.rowsUsed': {
    en: '{used} of the {read} rows were used.',
    'pt-BR': 'Foram usadas {used} das {read} linhas.',
    'pt-PT': 'Foram usadas {used} das {read} linhas.',
  },
  'make.needsPower': {
    en: "The spectrum is in percent, so it does not tell the size of the load. Give the load's kW.",
    'pt-BR': 'O espectro está em porcentagem e não indica o tamanho da carga. Informe os kW da carga.',
    'pt-PT': 'O espetro está em percentagem e não indica a dimensão da carga. Indique os kW da carga.',
  },
  'make.kvarAssumed': {
    en: 'No kvar was given, so cos φ = {factor:2} lagging was assumed.',
    'pt-BR': 'Como os kvar não foram informados, adotou-se cos φ = {factor:2} indutivo.',
    'pt-PT': 'Como os kvar não foram indicados, admitiu-se cos φ = {factor:2} indutivo.',
  },
  'make.notCurrent': {
    en: "The spectrum is of a voltage. It can be the supply's background, but not a load.",
    'pt-BR': 'O espectro é de tensão. Pode ser a distorção de fundo da rede, mas não uma carga.',
    'pt-PT': 'O espetro é de tensão. Pode ser a distorção de fundo da rede, mas não uma carga.',
  },
  'make.notVoltage': {
    en: "The spectrum is of a current. It can be a load, but not the supply's background.",
    'pt-BR': 'O espectro é de corrente. Pode ser uma carga, mas não a distorção de fundo da rede.',
    'pt-PT': 'O espetro é de corrente. Pode ser uma carga, mas não a distorção de fundo da rede.',
  },
  'make.powerFromCurrent': {
    en: "The load's {kw:1} kW and {kvar:1} kvar are from the fundamental current at nominal voltage and cos φ = {factor:2}. Correct them if you know the power.",
    'pt-BR':
      'Os {kw:1} kW e {kvar:1} kvar da carga vêm da corrente fundamental, à tensão nominal e com cos φ = {factor:2}. Corrija-os se souber a potência.',
    'pt-PT':
      'Os {kw:1} kW e {kvar:1} kvar da carga vêm da corrente fundamental, à tensão nominal e com cos φ = {factor:2}. Corrija-os se souber a potência.',
  },
  'make.stepsInOrder': {
    en: 'The steps of “{bank}” differ in size, and were taken to go in in the order in which they are listed.',
    'pt-BR':
      'Os estágios de “{bank}” têm tamanhos diferentes; considerou-se que entram na ordem em que estão listados.',
    'pt-PT':
      'Os escalões de “{bank}” têm tamanhos diferentes; admitiu-se que entram pela ordem em que estão listados.',
  },
  'make.stepsOfSmallest': {
    en: 'The log counts more steps than “{bank}” has, so each count was taken as its smallest step, {kvar} kvar.',
    'pt-BR':
      'O registro conta mais estágios do que “{bank}” tem; cada unidade foi tomada como o menor estágio, {kvar} kvar.',
    'pt-PT':
      'O registo conta mais escalões do que “{bank}” tem; cada unidade foi tomada como o menor escalão, {kvar} kvar.',
  },
  'make.stepsAssumed': {
    en: 'The log counts up to {count} steps, more than “{bank}” is given. They were taken as equal, of {kvar:1} kvar each: enter the bank’s steps, and make the loads again.',
    'pt-BR':
      'O registro conta até {count} estágios, mais do que os informados para “{bank}”. Foram tomados como iguais, de {kvar:1} kvar: informe os estágios do banco e refaça as cargas.',
    'pt-PT':
      'O registo conta até {count} escalões, mais do que os indicados para “{bank}”. Foram tomados como iguais, de {kvar:1} kvar: indique os escalões da bateria e refaça as cargas.',
  },
  'make.kvarIn': {
    en: '{kvar:0} kvar in',
    'pt-BR': '{kvar:0} kvar ligados',
    'pt-PT': '{kvar:0} kvar ligados',
  },
  'make.notWithin': {
    en: 'This place is not below that of the log “{log}”. Choose a bus or a feeder that its clamps feed.',
    'pt-BR':
      'Este ponto não fica a jusante do registro “{log}”. Escolha uma barra ou um alimentador a jusante das garras dele.',
    'pt-PT':
      'Este ponto não fica a jusante do registo “{log}”. Escolha um barramento ou uma saída a jusante das suas pinças.',
  },
  'make.notSubtractable': {
    en: 'The current of “{load}” does not pass where this log was taken, so it cannot be taken out of it.',
    'pt-BR': 'A corrente de “{load}” não passa pelo ponto deste registro e não pode ser descontada dele.',
    'pt-PT': 'A corrente de “{load}” não passa pelo ponto deste registo e não pode ser descontada dele.',
  },
  'make.heldSubtracted': {
    en: 'The log “{log}” holds “{held}” too, which was taken out of it: of its {whole:0} kW, {left:0} kW are left.',
    'pt-BR':
      'O registro “{log}” também contém “{held}”, que foi descontado dele: dos seus {whole:0} kW, restam {left:0} kW.',
    'pt-PT':
      'O registo “{log}” também contém “{held}”, que lhe foi descontado: dos seus {whole:0} kW, restam {left:0} kW.',
  },
  'make.heldExceeds': {
    en: '“{held}” draws more than the {whole:0} kW of the log “{log}” above it, which leaves {left:0} kW. Unless something generates between them, check where each was measured, and the clamps’ ratios.',
    'pt-BR':
      '“{held}” consome mais que os {whole:0} kW do registro “{log}”, a montante, e restam {left:0} kW. Se não há geração entre eles, confira onde cada um foi medido e as relações das garras.',
    'pt-PT':
      '“{held}” consome mais do que os {whole:0} kW do registo “{log}”, a montante, e restam {left:0} kW. Se não há produção entre eles, verifique onde cada um foi medido e as relações das pinças.',
  },
  'make.logSuperseded': {
    en: 'The log “{log}” saw the same loads. Those made from it were replaced; the log itself stays.',
    'pt-BR':
      'O registro “{log}” mediu as mesmas cargas. As criadas a partir dele foram substituídas; o registro permanece.',
    'pt-PT':
      'O registo “{log}” mediu as mesmas cargas. As criadas a partir dele foram substituídas; o registo mantém-se.',
  },
  'make.backgroundReplaced': {
    en: 'The supply’s background of {before:2} % THD was replaced by {percent:2} %.',
    'pt-BR': 'A distorção de fundo da rede, de {before:2} % de THD, foi substituída por {percent:2} %.',
    'pt-PT': 'A distorção de fundo da rede, de {before:2} % de THD, foi substituída por {percent:2} %.',
  },
  'make.backgroundKept': {
    en: 'This log gives a background of {percent:2} % THD. The project’s {before:2} % was kept: ask for the background to replace it.',
    'pt-BR':
      'Este registro dá uma distorção de fundo de {percent:2} % de THD. Os {before:2} % do projeto foram mantidos: peça a distorção de fundo para substituí-los.',
    'pt-PT':
      'Este registo dá uma distorção de fundo de {percent:2} % de THD. Os {before:2} % do projeto foram mantidos: peça a distorção de fundo para os substituir.',
  },
  'make.triplenName': {
    en: 'Single-phase loads not logged',
    'pt-BR': 'Cargas monofásicas não registradas',
    'pt-PT': 'Cargas monofásicas não registadas',
  },
  'make.triplensLeftOut': {
    en: 'The project lacks {percent:2} % of the logged voltage, in orders {orders}. They cannot come from the supply through the transformer, and no load of the project draws them. Log the single-phase loads, or have a load made for the triplens.',
    'pt-BR':
      'Faltam no projeto {percent:2} % da tensão registrada, nas ordens {orders}. Elas não vêm da rede através do transformador, e nenhuma carga do projeto as absorve. Registre as cargas monofásicas ou peça uma carga para as ordens múltiplas de três.',
    'pt-PT':
      'Faltam no projeto {percent:2} % da tensão registada, nas ordens {orders}. Não podem vir da rede através do transformador, e nenhuma carga do projeto as absorve. Registe as cargas monofásicas ou peça uma carga para as ordens múltiplas de três.',
  },
  'make.triplensModelled': {
    en: 'A load of single-phase currents now gives the {percent:2} % of orders {orders} that nothing else explains. Its amperes are inferred from the voltage: measure the neutral before buying for them.',
    'pt-BR':
      'Uma carga de correntes monofásicas passa a dar os {percent:2} % das ordens {orders} que nada mais explica. Seus ampères são deduzidos da tensão: meça o neutro antes de comprar em função deles.',
    'pt-PT':
      'Uma carga de correntes monofásicas passa a dar os {percent:2} % das ordens {orders} que nada mais explica. Os seus amperes são deduzidos da tensão: meça o neutro antes de comprar em função deles.',
  },
  'make.noOption': {
    en: 'The project has no option “{option}”. Choose the design that was built from: {options}.',
    'pt-BR': 'O projeto não tem a opção “{option}”. Escolha a solução construída entre: {options}.',
    'pt-PT': 'O projeto não tem a opção “{option}”. Escolha a solução construída entre: {options}.',
  },
  'make.noFilter': {
    en: '“{option}” has no passive branch “{filter}” at this bus. Choose one of: {filters}.',
    'pt-BR': '“{option}” não tem o ramo passivo “{filter}” nesta barra. Escolha um destes: {filters}.',
    'pt-PT': '“{option}” não tem o ramo passivo “{filter}” neste barramento. Escolha um destes: {filters}.',
  },
  'make.stepsIn': {
    en: '{steps} {steps:step|steps} in ({kvar})',
    'pt-BR': '{steps} {steps:estágio ligado|estágios ligados} ({kvar})',
    'pt-PT': '{steps} {steps:escalão ligado|escalões ligados} ({kvar})',
  },
  'make.stepsVary': {
    en: 'The log shows steps going in and out, but not as one controller of this bus would switch them. A replay follows the log; the scenarios do not. Give the bank its steps and its controller, if it has one.',
    'pt-BR':
      'O registro mostra estágios entrando e saindo, mas não como um controlador desta barra os manobraria. A reprodução segue o registro; os cenários, não. Informe os estágios do banco e o controlador, se houver.',
    'pt-PT':
      'O registo mostra escalões a entrar e a sair, mas não como um regulador deste barramento os manobraria. A reprodução segue o registo; os cenários não. Indique os escalões da bateria e o regulador, se existir.',
  },
  'make.controlFound': {
    en: 'The steps of “{bank}” follow the load in the log, so it was given a controller with a target of {target:3}.',
    'pt-BR':
      'Os estágios de “{bank}” acompanham a carga no registro; ele recebeu um controlador com alvo de {target:3}.',
    'pt-PT':
      'Os escalões de “{bank}” acompanham a carga no registo, pelo que recebeu um regulador com objetivo de {target:3}.',
  },
  'make.stepsEstimated': {
    en: 'The log does not show the steps of “{bank}”. They were estimated, with all of them in at the heaviest load and the loads at one power factor throughout. A column of its steps, or a log with it off, removes that doubt.',
    'pt-BR':
      'O registro não mostra os estágios de “{bank}”. Eles foram estimados, com todos ligados na carga máxima e as cargas sempre com o mesmo fator de potência. Uma coluna com os estágios, ou um registro com ele desligado, elimina a dúvida.',
    'pt-PT':
      'O registo não mostra os escalões de “{bank}”. Foram estimados, com todos ligados na carga máxima e as cargas sempre com o mesmo fator de potência. Uma coluna com os escalões, ou um registo com ela desligada, elimina a dúvida.',
  },
  'make.backgroundBySteps': {
    en: 'A stepped bank lies above these clamps, so what its steps amplified may be in that background. Take the background from a log above the bank, if you can.',
    'pt-BR':
      'Há um banco em estágios a montante destas garras, e o que seus estágios amplificaram pode estar nessa distorção de fundo. Se possível, obtenha-a de um registro a montante do banco.',
    'pt-PT':
      'Há uma bateria em escalões a montante destas pinças, e o que os seus escalões amplificaram pode estar nessa distorção de fundo. Se possível, obtenha-a de um registo a montante da bateria.',
  },
});
