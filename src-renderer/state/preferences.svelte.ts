import { LANGUAGES, type Language } from '../../src-core/messages/phrase';

type Theme = 'light' | 'dark';

function systemLanguage(): Language {
  const tag = navigator.language;
  return LANGUAGES.find((language) => language === tag) ?? (tag.startsWith('pt') ? 'pt-PT' : 'en');
}

export const preferences = $state<{ language: Language; theme: Theme }>({
  language: systemLanguage(),
  theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
});
