import { phrase } from './phrase';

/** Words that several screens use. */
export const COMMON = {
  cancel: phrase('Cancel', 'Cancelar', 'Cancelar'),
  computing: phrase('Computing…', 'Calculando…', 'A calcular…'),
  close: phrase('Close', 'Fechar', 'Fechar'),
  add: phrase('Add', 'Adicionar', 'Adicionar'),
  remove: phrase('Remove', 'Remover', 'Remover'),
  discard: phrase('Discard', 'Descartar', 'Descartar'),
  replace: phrase('Replace', 'Substituir', 'Substituir'),
  name: phrase('Name', 'Nome', 'Nome'),
  bus: phrase('Bus', 'Barra', 'Barramento'),
  scenario: phrase('Scenario', 'Cenário', 'Cenário'),
  order: phrase('Order', 'Ordem', 'Ordem'),
  supply: phrase('Supply', 'Rede', 'Rede'),
};
