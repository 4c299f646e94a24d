import { formatarData, Recusa, tentar, type Centavos, type Mes } from '../../kernel/index.js';
import { calcularIss, Criticas, primeiroDiaDe, ultimoDiaDe, type Dps, type Memoria } from '../../legislacao/index.js';
import { loadAll, type Batch } from '../../platform/index.js';
import {
  beneficiosEm,
  beneficiosPorEmpresa,
  empresaPorId,
  enquadramentoEm,
  enquadramentosPorEmpresa,
} from '../empresas/index.js';
import { regrasDe } from '../parametros/index.js';
import type { Suspensao } from './suspensao.js';

export interface Estimativa {
  readonly base: Centavos;
  readonly iss: Centavos;
  readonly memoria: Memoria;
  readonly exemplo: boolean;
  readonly suspensao: Suspensao | undefined;
}

const SEM_ABATIMENTOS = {
  deducoes: 0n,
  descontoIncondicionado: 0n,
  descontoCondicionado: 0n,
  pis: 0n,
  cofins: 0n,
  inss: 0n,
  ir: 0n,
  csll: 0n,
  outrasRetencoes: 0n,
};

/**
 * What each month owes under the regime that it ends in: as much as one note of the estimated revenue would, for the
 * company's first service. `undefined` under another regime, and a refusal if the register or the law lacks something.
 */
export const estimativaPorMes: Batch<string, Estimativa | Recusa | undefined> = async (tx, chaves) => {
  const meses = chaves.map((chave) => chave.split(' ') as [string, Mes]);
  const ids = meses.map(([id]) => id);
  const enquadramentosDe = await loadAll(tx, enquadramentosPorEmpresa, ids);
  const estimadas = ids.filter((id) => enquadramentosDe(id).some(({ regime }) => regime === 'estimativa'));
  const empresaDe = await loadAll(tx, empresaPorId, estimadas);
  const beneficiosDe = await loadAll(tx, beneficiosPorEmpresa, estimadas);
  const regras = await regrasDe(tx);
  const municipio = tx.tenant.codigoIbge;

  return meses.map(([id, mes]) => {
    const dia = ultimoDiaDe(mes);
    const { regime, baseEstimada } = enquadramentoEm(enquadramentosDe(id), dia) ?? {};
    if (regime !== 'estimativa') return undefined;
    const {
      abertura,
      encerramento,
      servicos: [servico],
      inscricao,
    } = empresaDe(id);
    if (abertura > dia || (encerramento && encerramento < primeiroDiaDe(mes))) return undefined;
    if (!servico || !baseEstimada) {
      const falta = `A inscrição ${inscricao} paga por estimativa, e o cadastro não tem ${servico ? 'a receita estimada' : 'nenhum serviço'}.`;
      return new Recusa('OPERACAO_RECUSADA', `${falta} A prefeitura deve completá-lo.`, 'empresaId');
    }
    const dps: Dps = {
      ...SEM_ABATIMENTOS,
      item: servico.item,
      codigoNacional: servico.codigoNacional ?? '',
      valorServicos: baseEstimada,
      competencia: dia,
      discriminacao: 'Receita estimada',
      municipioDaPrestacao: municipio,
      // Some services are taxed where their customer is.
      tomador: { endereco: { logradouro: '', municipio } },
    };
    const beneficios = beneficiosEm(beneficiosDe(id), dia);
    const prestador = { municipio, regime: 'normal', simples: null, beneficios } as const;
    return tentar(() => {
      const { tributacao, memoria } = calcularIss(regras, { dps, prestador, tomadorSubstituto: false }, new Criticas());
      const { base, iss, recolhimento, exemplo } = tributacao;
      const formula = ['apuracao', `ISS de ${formatarData(mes)} sobre a receita que a prefeitura estimou`, 1] as const;
      const suspensao = recolhimento === 'suspenso' ? tributacao : undefined;
      return {
        base,
        iss: recolhimento === 'prestador' || suspensao ? iss : 0n,
        suspensao,
        exemplo,
        memoria: { ...memoria, formula },
      };
    });
  });
};
