import { ehPessoaJuridica } from './conferir-partes.js';
import type { Criticas } from './criticas.js';
import type { Exigibilidade, Retencao } from './dps.js';
import { ehSuspensa } from './exigibilidade.js';
import type { Recolhimento, Tributacao } from './nota-fiscal.js';
import type { Servico } from './servico.js';

function impedimento(
  { prestador }: Servico,
  exigibilidade: Exigibilidade,
): [codigo: string, causa: string] | undefined {
  if (exigibilidade !== 'exigivel') return ['E329', 'Só se retém o ISS que é exigível.'];
  if (prestador.avulso) return ['E243', 'O ISS de uma nota avulsa é pago antes, e não se retém.'];
  if (prestador.regime === 'mei') return ['E330', 'Não se retém ISS de um MEI.'];
  if (prestador.regime === 'estimativa') return ['E332', 'Não se retém ISS de quem o paga por estimativa.'];
  if (prestador.regime === 'fixo') return ['E333', 'Não se retém ISS de quem o paga em valor fixo.'];
  return undefined;
}

/** `obrigatoria` if the law puts this service's ISS on its customer. */
export function decidirRetencao(
  criticas: Criticas,
  servico: Servico,
  exigibilidade: Exigibilidade,
  obrigatoria: boolean,
): Retencao {
  const { dps } = servico;
  const impedida = impedimento(servico, exigibilidade);
  const devida = obrigatoria && !impedida && ehPessoaJuridica(dps.tomador);
  const retencao = dps.retencao ?? (devida ? 'tomador' : 'nenhuma');
  if (retencao === 'nenhuma') {
    if (devida)
      criticas.anotar(
        'E242',
        'retencao',
        `${servico.tomadorSubstituto ? 'O tomador é substituto tributário, e deve' : 'A lei do município manda o tomador'} reter este ISS. Informe que ele é retido pelo tomador.`,
      );
  } else if (impedida) criticas.anotar(impedida[0], 'retencao', impedida[1]);
  else if (retencao === 'tomador' && !ehPessoaJuridica(dps.tomador))
    criticas.anotar('E177', 'retencao', 'Só um tomador com CNPJ pode reter o ISS.');
  else if (retencao === 'intermediario' && !ehPessoaJuridica(dps.intermediario))
    criticas.anotar(dps.intermediario ? 'E295' : 'E293', 'retencao', 'Só um intermediário com CNPJ pode reter o ISS.');
  return retencao;
}

export type Fatos = Pick<
  Tributacao,
  'regime' | 'acimaDoSublimite' | 'exigibilidade' | 'municipioDeIncidencia' | 'retencao'
>;

/** How the ISS of a note is paid, as `municipio` sees it. It also serves for notes that others issued. */
export function recolhimentoDe(fatos: Fatos, municipio: string): Recolhimento {
  const { regime, exigibilidade } = fatos;
  if (exigibilidade !== 'exigivel' && !ehSuspensa(exigibilidade)) return 'nao_devido';
  if (regime === 'mei') return regime;
  if (fatos.municipioDeIncidencia !== municipio) return 'outro_municipio';
  if (ehSuspensa(exigibilidade)) return 'suspenso';
  if (fatos.retencao !== 'nenhuma') return 'retido';
  return regime === 'normal' || fatos.acimaDoSublimite ? 'prestador' : regime;
}

/** Whether the town assesses a suspended ISS: it does if it would otherwise collect it by the note, and not in the DAS. */
export const lancaSuspenso = ({ recolhimento, regime, acimaDoSublimite }: Tributacao): boolean =>
  recolhimento === 'suspenso' && (regime === 'normal' || acimaDoSublimite);
