import { InputError } from '../../src-core/messages/input-error';
import { phrasebook } from '../../src-core/messages/phrase';

export const say = phrasebook({
  fileNotFound: {
    en: '{path}: there is no such file or folder. Check its name, and whether it was moved.',
    'pt-BR': '{path}: o arquivo ou a pasta não existe. Confira o nome e se foi movido.',
    'pt-PT': '{path}: o ficheiro ou a pasta não existe. Verifique o nome e se foi movido.',
  },
  folderNotFound: {
    en: '{path}: its folder does not exist. Create it, or choose another.',
    'pt-BR': '{path}: a pasta não existe. Crie-a ou escolha outra.',
    'pt-PT': '{path}: a pasta não existe. Crie-a ou escolha outra.',
  },
  notAFile: {
    en: '{path} is a folder or a device. Give the name of a file.',
    'pt-BR': '{path} é uma pasta ou um dispositivo. Informe o nome de um arquivo.',
    'pt-PT': '{path} é uma pasta ou um dispositivo. Indique o nome de um ficheiro.',
  },
  fileDenied: {
    en: '{path} is read-only, protected or open in another program. Close it there, or choose another place.',
    'pt-BR':
      '{path} é somente leitura, está protegido ou está aberto em outro programa. Feche-o ou escolha outro local.',
    'pt-PT':
      '{path} é só de leitura, está protegido ou está aberto noutro programa. Feche-o ou escolha outro local.',
  },
  diskFull: {
    en: '{path} was not written, as the disk is full. Any earlier file is unharmed. Free some space, or choose another disk.',
    'pt-BR':
      '{path} não foi gravado, pois o disco está cheio. O arquivo anterior, se houver, está intacto. Libere espaço ou escolha outro disco.',
    'pt-PT':
      '{path} não foi gravado, porque o disco está cheio. O ficheiro anterior, se existir, está intacto. Liberte espaço ou escolha outro disco.',
  },
  fileFailed: {
    en: '{path} could not be read or written ({reason}). Check its name and the disk, or choose another place.',
    'pt-BR':
      '{path} não pôde ser lido ou gravado ({reason}). Confira o nome e o disco, ou escolha outro local.',
    'pt-PT':
      '{path} não pôde ser lido ou gravado ({reason}). Verifique o nome e o disco, ou escolha outro local.',
  },
  fileOverLimit: {
    en: '{path} is larger than {megabytes} MB, the most for this kind of file. Check that it is the right one, or split it.',
    'pt-BR':
      '{path} tem mais de {megabytes} MB, o máximo para este tipo de arquivo. Confira se é o arquivo certo, ou divida-o.',
    'pt-PT':
      '{path} tem mais de {megabytes} MB, o máximo para este tipo de ficheiro. Verifique se é o ficheiro certo, ou divida-o.',
  },
  changedMeanwhile: {
    en: '{path} was changed by someone else meanwhile, so it was left alone. The result is in {copy}.',
    'pt-BR':
      '{path} foi alterado por outra pessoa nesse meio-tempo e ficou como estava. O resultado está em {copy}.',
    'pt-PT':
      '{path} foi entretanto alterado por outra pessoa e ficou como estava. O resultado está em {copy}.',
  },
  wouldReplaceProject: {
    en: '{path} is a project, which this would replace. Choose another name.',
    'pt-BR': '{path} é um projeto, que seria substituído. Escolha outro nome.',
    'pt-PT': '{path} é um projeto, que seria substituído. Escolha outro nome.',
  },
  wouldReplaceOther: {
    en: '{path} is not a project, and this would replace it. Choose another name, or add --force.',
    'pt-BR': '{path} não é um projeto, e seria substituído. Escolha outro nome ou acrescente --force.',
    'pt-PT': '{path} não é um projeto, e seria substituído. Escolha outro nome ou acrescente --force.',
  },
  wouldReplaceWork: {
    en: '{path} is another project, or has been edited, and this would replace it. Choose another name, or add --force.',
    'pt-BR':
      '{path} é outro projeto, ou foi editado, e seria substituído. Escolha outro nome ou acrescente --force.',
    'pt-PT':
      '{path} é outro projeto, ou foi editado, e seria substituído. Escolha outro nome ou acrescente --force.',
  },
  wouldReplaceLinked: {
    en: '{path} is a link to {target}, which this would replace. Choose another name, or add --force.',
    'pt-BR':
      '{path} é um link para {target}, que seria substituído. Escolha outro nome ou acrescente --force.',
    'pt-PT':
      '{path} é uma ligação para {target}, que seria substituído. Escolha outro nome ou acrescente --force.',
  },
  optionCarriedOver: {
    en: '{path} has its own option "{id}", which is kept as "{keptAs}".',
    'pt-BR': '{path} tem a sua própria opção "{id}", que foi mantida como "{keptAs}".',
    'pt-PT': '{path} tem a sua própria opção "{id}", que foi mantida como "{keptAs}".',
  },
  cancelledBeside: {
    en: 'The search was cancelled, so {path} stays as it was. The best designs so far are in {copy}.',
    'pt-BR':
      'A busca foi cancelada, e por isso {path} ficou como estava. As melhores soluções até agora estão em {copy}.',
    'pt-PT':
      'A pesquisa foi cancelada, pelo que {path} ficou como estava. As melhores soluções até agora estão em {copy}.',
  },
  notChosen: {
    en: '{path} has not been opened or chosen in this window. Use Open or Save As.',
    'pt-BR': '{path} não foi aberto nem escolhido nesta janela. Use Abrir ou Salvar como.',
    'pt-PT': '{path} não foi aberto nem escolhido nesta janela. Use Abrir ou Guardar como.',
  },
  wrongExtension: {
    en: '{path} is not a kind of file that Sintonia reads or writes here. Use a name that ends in {extensions}.',
    'pt-BR':
      '{path} não é um tipo de arquivo que o Sintonia leia ou grave aqui. Use um nome terminado em {extensions}.',
    'pt-PT':
      '{path} não é um tipo de ficheiro que o Sintonia leia ou grave aqui. Use um nome terminado em {extensions}.',
  },
});

const MESSAGE_CODES = new Map(
  Object.entries({
    ENOENT: 'fileNotFound',
    ENOTDIR: 'fileNotFound',
    EISDIR: 'notAFile',
    EACCES: 'fileDenied',
    EPERM: 'fileDenied',
    EBUSY: 'fileDenied',
    EROFS: 'fileDenied',
    ENOSPC: 'diskFull',
    EDQUOT: 'diskFull',
    EFBIG: 'diskFull',
  } as const),
);

export const systemCode = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;

/** Runs file operations, and turns the system's refusals into sentences about `path`. */
export async function onFile<T>(path: string, operations: () => Promise<T>): Promise<T> {
  try {
    return await operations();
  } catch (error) {
    const reason = systemCode(error);
    if (!reason) throw error;
    const code = MESSAGE_CODES.get(reason);
    throw new InputError(code ? say(code, { path }) : say('fileFailed', { path, reason }));
  }
}

/** For `.catch`: a file that does not exist gives undefined. */
export function unlessMissing(error: unknown): undefined {
  if (systemCode(error) !== 'ENOENT') throw error;
}
