import type { Phrase } from '../../src-core/messages/phrase';

export const WORDS = {
  file: { en: '&File', 'pt-BR': '&Arquivo', 'pt-PT': '&Ficheiro' },
  edit: { en: '&Edit', 'pt-BR': '&Editar', 'pt-PT': '&Editar' },
  view: { en: '&View', 'pt-BR': 'E&xibir', 'pt-PT': '&Ver' },
  help: { en: '&Help', 'pt-BR': 'Aj&uda', 'pt-PT': '&Ajuda' },
  new: { en: 'New', 'pt-BR': 'Novo', 'pt-PT': 'Novo' },
  open: { en: 'Open…', 'pt-BR': 'Abrir…', 'pt-PT': 'Abrir…' },
  save: { en: 'Save', 'pt-BR': 'Salvar', 'pt-PT': 'Guardar' },
  saveAs: { en: 'Save As…', 'pt-BR': 'Salvar como…', 'pt-PT': 'Guardar como…' },
  close: { en: 'Close', 'pt-BR': 'Fechar', 'pt-PT': 'Fechar' },
  quit: { en: 'Quit', 'pt-BR': 'Sair', 'pt-PT': 'Sair' },
  undo: { en: 'Undo', 'pt-BR': 'Desfazer', 'pt-PT': 'Anular' },
  redo: { en: 'Redo', 'pt-BR': 'Refazer', 'pt-PT': 'Refazer' },
  cut: { en: 'Cut', 'pt-BR': 'Recortar', 'pt-PT': 'Cortar' },
  copy: { en: 'Copy', 'pt-BR': 'Copiar', 'pt-PT': 'Copiar' },
  paste: { en: 'Paste', 'pt-BR': 'Colar', 'pt-PT': 'Colar' },
  selectAll: { en: 'Select All', 'pt-BR': 'Selecionar tudo', 'pt-PT': 'Selecionar tudo' },
  zoomIn: { en: 'Zoom In', 'pt-BR': 'Ampliar', 'pt-PT': 'Ampliar' },
  zoomOut: { en: 'Zoom Out', 'pt-BR': 'Reduzir', 'pt-PT': 'Reduzir' },
  resetZoom: { en: 'Actual Size', 'pt-BR': 'Tamanho real', 'pt-PT': 'Tamanho real' },
  togglefullscreen: { en: 'Full Screen', 'pt-BR': 'Tela cheia', 'pt-PT': 'Ecrã inteiro' },
  about: { en: 'About Sintonia', 'pt-BR': 'Sobre o Sintonia', 'pt-PT': 'Acerca do Sintonia' },

  project: { en: 'Sintonia project', 'pt-BR': 'Projeto do Sintonia', 'pt-PT': 'Projeto do Sintonia' },
  cancel: { en: 'Cancel', 'pt-BR': 'Cancelar', 'pt-PT': 'Cancelar' },
  discard: { en: "Don't Save", 'pt-BR': 'Não salvar', 'pt-PT': 'Não guardar' },
  unsaved: {
    en: 'Save the changes to this project before closing?',
    'pt-BR': 'Salvar as alterações deste projeto antes de fechar?',
    'pt-PT': 'Guardar as alterações deste projeto antes de fechar?',
  },
  replace: { en: 'Replace', 'pt-BR': 'Substituir', 'pt-PT': 'Substituir' },
  exists: {
    en: 'This file already exists. Replace it?',
    'pt-BR': 'Este arquivo já existe. Substituir?',
    'pt-PT': 'Este ficheiro já existe. Substituir?',
  },
  reopen: { en: 'Reopen', 'pt-BR': 'Reabrir', 'pt-PT': 'Reabrir' },
  notStarted: {
    en: 'Sintonia could not start. Try again, and reinstall it if this goes on.',
    'pt-BR': 'O Sintonia não pôde iniciar. Tente de novo e, se continuar, reinstale-o.',
    'pt-PT': 'O Sintonia não conseguiu iniciar. Tente de novo e, se persistir, reinstale-o.',
  },
  crashed: {
    en: 'The window has stopped working. Reopen it to recover your work as last autosaved.',
    'pt-BR': 'A janela parou de funcionar. Reabra-a para recuperar o último salvamento automático.',
    'pt-PT': 'A janela deixou de funcionar. Reabra-a para recuperar a última gravação automática.',
  },
} satisfies Record<string, Phrase>;

export type Word = keyof typeof WORDS;
