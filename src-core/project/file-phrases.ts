import { phrasebook } from '../messages/phrase';

export const say = phrasebook({
  fileTooLarge: {
    en: 'The file is larger than {megabytes} MB, the most for a project. Check that it is the right file.',
    'pt-BR': 'O arquivo tem mais de {megabytes} MB, o máximo para um projeto. Confira se é o arquivo certo.',
    'pt-PT':
      'O ficheiro tem mais de {megabytes} MB, o máximo para um projeto. Verifique se é o ficheiro certo.',
  },
  tooManyValues: {
    en: 'The file holds more than {values} values or {objects} objects, the most for a project. Check that it is the right file, or split the study.',
    'pt-BR':
      'O arquivo tem mais de {values} valores ou {objects} objetos, o máximo para um projeto. Confira se é o arquivo certo, ou divida o estudo.',
    'pt-PT':
      'O ficheiro tem mais de {values} valores ou {objects} objetos, o máximo para um projeto. Verifique se é o ficheiro certo, ou divida o estudo.',
  },
  notUnicode: {
    en: 'The file is not UTF-8 or UTF-16 text. If it was edited by hand, save it again with the encoding UTF-8. If not, it is cut off or is no project: restore a copy.',
    'pt-BR':
      'O arquivo não é texto UTF-8 nem UTF-16. Se foi editado à mão, salve-o de novo com a codificação UTF-8. Se não, está truncado ou não é um projeto: restaure uma cópia.',
    'pt-PT':
      'O ficheiro não é texto UTF-8 nem UTF-16. Se foi editado à mão, guarde-o de novo com a codificação UTF-8. Caso contrário, está truncado ou não é um projeto: reponha uma cópia.',
  },
  emptyFile: {
    en: 'The file is empty. Restore a copy, or start a new project.',
    'pt-BR': 'O arquivo está vazio. Restaure uma cópia ou comece um projeto novo.',
    'pt-PT': 'O ficheiro está vazio. Reponha uma cópia ou comece um projeto novo.',
  },
  cutOffFile: {
    en: 'The file is cut off: it ends at line {line}, before the project does. Copy or download it again, or restore a copy.',
    'pt-BR':
      'O arquivo está truncado: termina na linha {line}, antes do fim do projeto. Copie ou baixe de novo, ou restaure uma cópia.',
    'pt-PT':
      'O ficheiro está truncado: termina na linha {line}, antes do fim do projeto. Copie-o ou transfira-o de novo, ou reponha uma cópia.',
  },
  invalidJson: {
    en: 'Line {line}, column {column} is not valid JSON, at {found}. Look there for a missing or extra comma, quote or bracket, a decimal comma or a comment.',
    'pt-BR':
      'A linha {line}, coluna {column}, não é JSON válido, em {found}. Procure ali vírgula, aspas ou colchete a mais ou a menos, uma vírgula decimal ou um comentário.',
    'pt-PT':
      'A linha {line}, coluna {column}, não é JSON válido, em {found}. Procure aí vírgula, aspas ou parêntese a mais ou a menos, uma vírgula decimal ou um comentário.',
  },
  repeatedKey: {
    en: 'Line {line} gives {key} a second time, and only one can count. Remove the other.',
    'pt-BR': 'A linha {line} informa {key} pela segunda vez, e só um valor pode valer. Remova o outro.',
    'pt-PT': 'A linha {line} indica {key} pela segunda vez, e só um valor pode contar. Remova o outro.',
  },
  nestedTooDeep: {
    en: 'Line {line} is nested more than {levels} levels deep, the most for a project. Check that it is the right file.',
    'pt-BR':
      'A linha {line} tem mais de {levels} níveis de aninhamento, o máximo para um projeto. Confira se é o arquivo certo.',
    'pt-PT':
      'A linha {line} tem mais de {levels} níveis de encaixe, o máximo para um projeto. Verifique se é o ficheiro certo.',
  },
  notAProject: {
    en: 'This is not a Sintonia project, which is JSON with "format": "sintonia-project". If it is a measurement, import it instead.',
    'pt-BR':
      'Este não é um projeto do Sintonia, que é JSON com "format": "sintonia-project". Se for uma medição, importe-a.',
    'pt-PT':
      'Este não é um projeto do Sintonia, que é JSON com "format": "sintonia-project". Se for uma medição, importe-a.',
  },
  newerVersion: {
    en: 'The project has format version {version}, and this Sintonia reads up to version {known}. Update Sintonia to open it; the file has not been changed.',
    'pt-BR':
      'O projeto está na versão {version} do formato, e este Sintonia lê até a versão {known}. Atualize o Sintonia para abri-lo; o arquivo não foi alterado.',
    'pt-PT':
      'O projeto está na versão {version} do formato, e este Sintonia lê até à versão {known}. Atualize o Sintonia para o abrir; o ficheiro não foi alterado.',
  },
  unknownVersion: {
    en: 'The project\'s "version" is missing or is no format version. Write "version": {known}.',
    'pt-BR': 'O campo "version" do projeto falta ou não é uma versão do formato. Escreva "version": {known}.',
    'pt-PT':
      'O campo "version" do projeto está em falta ou não é uma versão do formato. Escreva "version": {known}.',
  },
});
