import type { Pessoa } from '../../pessoas';
import type { CriarCampanhaInput, EntregaDosAvisos, Fase, TipoDeAviso } from './cobranca.generated';

export const VALORES_INICIAIS = {
  nome: '',
  tipo: 'CARTA' as TipoDeAviso,
  entrega: 'EMAIL_OU_IMPRESSA' as EntregaDosAvisos,
  comGuia: true,
  diasDePrazo: '30',
  diasDeApuracao: '60',
  tributos: [] as string[],
  fases: [] as Fase[],
  exercicioDe: '',
  exercicioAte: '',
  vencimentoDe: '',
  vencimentoAte: '',
  valorMinimo: '',
  valorMaximo: '',
  bairro: '',
  pessoa: null as Pessoa | null,
  semAvisoHaDias: '30',
};
export type ValoresDaCampanha = typeof VALORES_INICIAIS;

const inteiro = (texto: string) => (texto.trim() ? Number(texto) : null);

export const ateQuatroAlgarismos = (texto: string) =>
  /^\d{0,4}$/.test(texto.trim()) ? null : 'Use até quatro algarismos.';

export function pedidoDe(valores: ValoresDaCampanha): CriarCampanhaInput {
  const { nome, tipo, entrega, comGuia, tributos, fases, bairro } = valores;
  return {
    ...{ nome, tipo, entrega, comGuia },
    diasDePrazo: inteiro(valores.diasDePrazo),
    diasDeApuracao: inteiro(valores.diasDeApuracao),
    selecao: {
      ...{ tributos, fases, bairro },
      exercicioDe: inteiro(valores.exercicioDe),
      exercicioAte: inteiro(valores.exercicioAte),
      vencimentoDe: valores.vencimentoDe || null,
      vencimentoAte: valores.vencimentoAte || null,
      valorMinimo: valores.valorMinimo || null,
      valorMaximo: valores.valorMaximo || null,
      contribuinteId: valores.pessoa?.id,
      semAvisoHaDias: inteiro(valores.semAvisoHaDias),
    },
  };
}
