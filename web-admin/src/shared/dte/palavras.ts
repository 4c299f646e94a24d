import { date } from '../format';
import type { Standing } from '../ui';
import type { ComunicacaoDaListaFragment } from './dte.generated';

export const CORES = { CINZA: 'gray', AZUL: 'blue', VERDE: 'green', AMARELO: 'yellow', VERMELHO: 'red' } as const;

export const FORMAS_EXTERNAS = {
  PESSOAL: 'Entrega em mãos',
  POSTAL: 'Carta com aviso de recebimento',
  EDITAL: 'Publicação de edital',
};

export const FORMAS_DE_CIENCIA = { LEITURA: 'Leitura no DT-e', DECURSO: 'Decurso de prazo', ...FORMAS_EXTERNAS };

export const ESTADOS_DA_COMUNICACAO = {
  NAO_LIDA: 'Não lidas',
  SEM_CIENCIA: 'Aguardam ciência',
  POR_DECURSO: 'Com ciência por decurso',
  PRAZO_CORRENDO: 'Com prazo correndo',
  PRAZO_VENCIDO: 'Com prazo encerrado',
  SEM_EFEITO: 'Sem efeito',
};

export const tipoDa = ({ nomeDoTipo, cor }: ComunicacaoDaListaFragment): Standing => [nomeDoTipo, CORES[cor]];

export const aguardaCiencia = ({ exigeCiencia, ciencia, semEfeitoEm }: ComunicacaoDaListaFragment): boolean =>
  exigeCiencia && !ciencia && !semEfeitoEm;

export function comoEstaAComunicacao(comunicacao: ComunicacaoDaListaFragment): Standing {
  const { ciencia, lidaEm, semEfeitoEm } = comunicacao;
  if (semEfeitoEm) return ['Sem efeito', 'gray'];
  if (aguardaCiencia(comunicacao)) return ['Aguarda ciência', 'yellow'];
  if (!ciencia) return lidaEm ? ['Lida', 'gray'] : ['Não lida', 'blue'];
  return [ciencia.forma === 'DECURSO' ? 'Ciência por decurso' : 'Ciente', 'green'];
}

/** The next date that matters, or the last one that did. */
export function dataQueImporta(comunicacao: ComunicacaoDaListaFragment, hoje: string) {
  const { ciencia, decursoEm, prazoAte, semEfeitoEm } = comunicacao;
  if (semEfeitoEm) return `Sem efeito desde ${date(semEfeitoEm)}`;
  if (prazoAte) return `${prazoAte < hoje ? 'O prazo acabou em' : 'Prazo até'} ${date(prazoAte)}`;
  if (ciencia) return `Ciência em ${date(ciencia.dia)}`;
  return decursoEm && `Tem-se por lida em ${date(decursoEm)}`;
}
