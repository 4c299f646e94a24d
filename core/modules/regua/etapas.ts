import { formatarData, Recusa, type Data } from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import {
  abrirCampanha,
  DIAS_DE_APURACAO,
  inscricaoVigente,
  notificarDevedores,
  prazoDaNotificacao,
  type Campanha,
} from '../cobranca-amigavel/index.js';
import { faseDoDebito, temSaldo, VENCIMENTO_VIGENTE } from '../debitos/index.js';
import {
  certidaoDeDividaAtiva,
  DEBITOS_DAS_CDAS,
  emitirCdas,
  emitirTermosDeInscricao,
  inscreverDebitos,
} from '../divida-ativa/index.js';
import { cdaNuncaExecutada, cdaPorExecutar, foroParaPeticionar, prepararExecucoes } from '../execucao/index.js';
import { impedimentoParaEmitir } from '../modelos/index.js';
import {
  cdaNoCartorio,
  cdaProtestadaEm,
  gravarProximoArquivo,
  ligacaoComACra,
  protestarCdas,
  SEM_LIGACAO,
} from '../protesto/index.js';
import type { Etapa, Passo } from './etapa.js';
import type { Linha, NomeDaEtapa } from './regua.js';

const DEBITO = sql`t.id`;

/** Of the debt `t`, if it has one in force. */
const CDA = sql`(
  select c.* from ${DEBITOS_DAS_CDAS} x join cda c on c.id = x.cda_id where x.debito_id = t.id and c.cancelada_em is null)`;

const ULTIMO_VENCIMENTO_EM_ABERTO = sql`(
  select (select max(${VENCIMENTO_VIGENTE}) from debito t where t.lancamento_id = l.id and ${temSaldo(DEBITO)})
  from (select t.lancamento_id as id) l)`;

/** The last day of the notificação of the inscription `i`, once it has passed. */
const prazoVencido = (hoje: Data) => sql`(
  select dia from (select ${prazoDaNotificacao(DEBITO, sql`i.id`, hoje)} as dia) prazo where dia < ${hoje})`;

/** The day from which the CDA `c` may be used. One issued by hand has not waited for the notificação. */
const cdaProntaEm = ({ notificacao }: Linha, hoje: Data) => sql`
  case when ${notificacao.ligada} and ${faseDoDebito(DEBITO)} = 'divida_ativa'
    then (select greatest(c.emitida_em, p.dia) from ${inscricaoVigente(DEBITO)} i, lateral ${prazoVencido(hoje)} p)
    else c.emitida_em end`;

const dasCdas = ({ recusadas }: { recusadas: readonly { cdaId: string; motivo: string }[] }) =>
  recusadas.map(({ cdaId, motivo }) => ({ alvoId: cdaId, motivo }));

const inscricao: Etapa = {
  espera: ({ regua }) => sql`
    select t.id as alvo_id, ${regua.esperarAUltimaParcela ? ULTIMO_VENCIMENTO_EM_ABERTO : VENCIMENTO_VIGENTE} as desde
    where ${faseDoDebito(DEBITO)} = 'exercicio'`,
  desfeita: {
    condicao: sql`exists (select from debito_inscrito where debito_id = t.id)`,
    motivo: 'A inscrição anterior foi estornada. Se for o caso, inscreva-o de novo por uma remessa.',
  },
  async executar(act, debitoIds) {
    const { inscricaoIds, devolvidos } = await inscreverDebitos(act, debitoIds);
    await emitirTermosDeInscricao(act, inscricaoIds);
    return devolvidos.map(({ debitoId, motivo }) => ({ alvoId: debitoId, motivo }));
  },
};

/** All the chunks of a run are one act, and so share one campaign. */
async function campanhaDaNoite(act: Act, { regua, simular }: Passo): Promise<Campanha> {
  const aberta = await act.first<Campanha>(sql`select * from campanha where ato_id = ${act.atoId}`);
  return (
    aberta ??
    abrirCampanha(act, {
      nome: `Régua de cobrança de ${formatarData(act.hoje)}`,
      tipo: 'notificacao',
      entrega: regua.entregaDaNotificacao,
      // A guia changes no outcome, and the counter and the portal would wait for the next guia's number.
      comGuia: !simular,
      diasDePrazo: regua.prazoDaNotificacao,
      diasDeApuracao: Math.max(DIAS_DE_APURACAO, regua.prazoDaNotificacao),
      selecao: null,
    })
  );
}

const notificacao: Etapa = {
  espera: ({ hoje }) => sql`
    select t.id as alvo_id, i.inscrita_em as desde from ${inscricaoVigente(DEBITO)} i
    where ${faseDoDebito(DEBITO)} = 'divida_ativa' and ${prazoDaNotificacao(DEBITO, sql`i.id`, hoje)} is null`,
  async executar(act, debitoIds, passo) {
    const { passados } = await act.attempt(
      async () => notificarDevedores(act, await campanhaDaNoite(act, passo), debitoIds),
      ({ avisos }) => avisos.length > 0,
    );
    return passados.map(({ debitoId, motivo }) => ({ alvoId: debitoId, motivo }));
  },
};

const cda: Etapa = {
  espera: ({ linha, hoje }) => sql`
    select i.id as alvo_id, ${linha.notificacao.ligada ? prazoVencido(hoje) : sql`i.inscrita_em`} as desde
    from ${inscricaoVigente(DEBITO)} i where not exists ${CDA}`,
  desfeita: {
    condicao: sql`exists (select from ${inscricaoVigente(DEBITO)} i join inscricao_da_cda x on x.inscricao_id = i.id)`,
    motivo: 'A CDA anterior foi cancelada. Se for o caso, emita outra à mão.',
  },
  impedimento: (tx) => impedimentoParaEmitir(tx, certidaoDeDividaAtiva),
  async executar(act, inscricaoIds) {
    const { recusadas } = await emitirCdas(act, inscricaoIds);
    return recusadas.map(({ inscricaoId, motivo }) => ({ alvoId: inscricaoId, motivo }));
  },
};

const protesto: Etapa = {
  espera: ({ linha, hoje }) => sql`
      select c.id as alvo_id, ${cdaProntaEm(linha, hoje)} as desde from ${CDA} c
      where ${faseDoDebito(DEBITO)} = 'divida_ativa' and not ${cdaNoCartorio(sql`c.id`)}
        and ${cdaProtestadaEm(sql`c.id`)} is null and ${cdaPorExecutar(sql`c`)}`,
  desfeita: {
    condicao: sql`exists (select from ${CDA} c join protesto p on p.cda_id = c.id where p.situacao <> 'descartado')`,
    motivo: 'A CDA já foi apresentada, e não ficou protestada. Se for o caso, envie-a de novo à mão.',
  },
  impedimento: async (tx) => ((await ligacaoComACra(tx)) ? undefined : SEM_LIGACAO),
  executar: async (act, cdaIds) => dasCdas(await protestarCdas(act, cdaIds)),
  async concluir(act) {
    while (await gravarProximoArquivo(act));
  },
};

const peticao: Etapa = {
  espera: ({ linha, hoje }) => sql`
    select c.id as alvo_id, ${linha.protesto.ligada ? cdaProtestadaEm(sql`c.id`) : cdaProntaEm(linha, hoje)} as desde
    from ${CDA} c where ${cdaPorExecutar(sql`c`)}`,
  desfeita: {
    condicao: sql`exists (select from ${CDA} c where not ${cdaNuncaExecutada(sql`c`)})`,
    motivo:
      'A procuradoria devolveu a CDA, ou a sua execução foi descartada ou extinta. Se for o caso, prepare outra à mão.',
  },
  async impedimento(tx) {
    const foro = await foroParaPeticionar(tx, {});
    return foro instanceof Recusa ? foro.message : undefined;
  },
  executar: async (act, cdaIds) => dasCdas(await prepararExecucoes(act, cdaIds)),
};

export const ETAPAS: Record<NomeDaEtapa, Etapa> = { inscricao, notificacao, cda, protesto, peticao };
