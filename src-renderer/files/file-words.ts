import { phrase } from '../language/text';

export const FILE_WORDS = {
  file: phrase('File', 'Arquivo', 'Ficheiro'),
  new: phrase('New project', 'Novo projeto', 'Novo projeto'),
  open: phrase('Open…', 'Abrir…', 'Abrir…'),
  save: phrase('Save', 'Salvar', 'Guardar'),
  saveAs: phrase('Save as…', 'Salvar como…', 'Guardar como…'),
  saved: phrase('Saved to {path}', 'Salvo em {path}', 'Guardado em {path}'),
  untitled: phrase('Untitled project', 'Projeto sem título', 'Projeto sem título'),
  unsaved: phrase('Unsaved changes', 'Alterações não salvas', 'Alterações por guardar'),
  unsavedText: phrase(
    'Save the changes to “{name}” first?',
    'Salvar antes as alterações em “{name}”?',
    'Guardar primeiro as alterações a «{name}»?',
  ),
  discard: phrase('Don’t save', 'Não salvar', 'Não guardar'),
  changed: phrase('The file has changed', 'O arquivo foi alterado', 'O ficheiro foi alterado'),
  changedText: phrase(
    'Another program or person has changed “{name}” since you opened it. Overwriting loses their changes.',
    'Outro programa ou pessoa alterou “{name}” desde que você o abriu. Ao substituí-lo, essas alterações se perdem.',
    'Outro programa ou pessoa alterou «{name}» desde que o abriu. Se o substituir, essas alterações perdem-se.',
  ),
  recovery: phrase(
    '“{title}” was closed with unsaved changes, on {time}.',
    '“{title}” foi fechado com alterações não salvas, em {time}.',
    '«{title}» foi fechado com alterações por guardar, em {time}.',
  ),
  recover: phrase('Recover', 'Recuperar', 'Recuperar'),
  openSaved: phrase('Open as last saved', 'Abrir como foi salvo', 'Abrir como foi guardado'),
  recoveryAtStart: phrase(
    'Another project was closed with unsaved changes. Go to Start to recover it.',
    'Outro projeto foi fechado com alterações não salvas. Vá ao Início para recuperá-lo.',
    'Outro projeto foi fechado com alterações por guardar. Vá ao Início para o recuperar.',
  ),
  discardText: phrase(
    'Discard the unsaved changes to “{name}”? They cannot be brought back.',
    'Descartar as alterações não salvas de “{name}”? Não será possível recuperá-las.',
    'Descartar as alterações por guardar de «{name}»? Não será possível recuperá-las.',
  ),
  overwrite: phrase('Overwrite', 'Substituir', 'Substituir'),
};
