import { CONTAS_DE_EXEMPLO, type ContaDeCobranca } from '../formats/boleto/index.js';
import { garantido, somarDias } from '../kernel/index.js';
import { alterarContribuinte, type Endereco } from '../modules/contribuintes/index.js';
import { temSaldo } from '../modules/debitos/index.js';
import {
  aceitarCobrancas,
  cobrancasPorGuia,
  confirmarBaixas,
  emitirGuia,
  marcarComoEnviadas,
  rejeitarCobrancas,
  retirarCobrancas,
  salvarConvenio,
  type Cobranca,
} from '../modules/guias/index.js';
import { performOnce } from '../platform/audit/idempotency.js';
import { sql, type Act, type Session } from '../platform/index.js';
import { CEP_DE_EXEMPLO } from './cadastro.js';

type Passo = (act: Act, boleto: Cobranca) => Promise<unknown>;

const enviar: Passo = (act, boleto) => marcarComoEnviadas(act, [boleto]);
const aceitar: Passo = (act, boleto) => aceitarCobrancas(act, [boleto]);
const recusar: Passo = (act, { id }) => rejeitarCobrancas(act, [{ id, motivo: 'O CEP do pagador não existe.' }]);
const retirar: Passo = (act, { id }) => retirarCobrancas(act, [id], 'O contribuinte pediu outro vencimento.');
const baixar: Passo = (act, { id }) => confirmarBaixas(act, [{ id, motivo: 'Baixado pelo banco.' }]);

/** What befalls each boleto, from the oldest to the newest. */
const DESTINOS: readonly (readonly Passo[])[] = [
  [aceitar, baixar],
  [aceitar],
  [aceitar],
  [aceitar],
  [aceitar, retirar],
  [recusar],
  [recusar],
  [enviar],
  [],
  [],
];

export function criarConvenioDeBoleto(act: Act, { banco, convenio: numero, ...conta }: ContaDeCobranca) {
  const { nome, uf } = act.tenant;
  const beneficiario = {
    nome: `Município de ${nome}`,
    cnpj: '11222333000181',
    endereco: `Praça da Matriz, 1, Centro, ${nome} - ${uf}`,
  };
  return salvarConvenio(act, {
    modalidade: 'boleto',
    banco,
    numero,
    boleto: { ...conta, beneficiario },
    emite: false,
    exemplo: true,
  });
}

/**
 * Open debts of properties with no boleto yet, whose owners get the CEP that a payer needs. They are from the end of the
 * roll: the demo's logins are shown its beginning.
 */
export async function debitosComPagador(act: Act, quantos: number): Promise<string[]> {
  const escolhidos = await act.query<{ debitoId: string; contribuinteId: string; enderecos: Endereco[] }>(sql`
    select d.id as debito_id, c.id as contribuinte_id, c.enderecos
    from imovel i join titularidade t on t.imovel_id = i.id and t.fim is null join contribuinte c on c.id = t.contribuinte_id,
      lateral (select id from debito d where origem_id = i.id and ${temSaldo(sql`d.id`)} order by vencimento desc limit 1) d
    where c.cpf_cnpj ~ '^[0-9]+$' and c.enderecos <> '[]' and c.principal_id = c.id
      and not exists (select from guia g join cobranca b on b.guia_id = g.id where g.origem_id = i.id and b.tipo = 'boleto')
    order by i.inscricao desc limit ${quantos}`);
  for (const { contribuinteId, enderecos } of escolhidos) {
    await alterarContribuinte(act, contribuinteId, {
      enderecos: enderecos.map((endereco) => ({ ...endereco, cep: endereco.cep ?? CEP_DE_EXEMPLO })),
    });
  }
  return escolhidos.map(({ debitoId }) => debitoId);
}

/** A second convênio, of boletos, with some at each step between the town and the bank. It can be run again. */
export async function emitirBoletos(session: Session): Promise<void> {
  const umaVez = (key: string) => ({ key: `demo ${key}`, input: null });
  const convenioId = await performOnce(
    session,
    { tipo: 'salvarConvenio' },
    umaVez('convênio de boleto'),
    async (act) => (await criarConvenioDeBoleto(act, garantido(CONTAS_DE_EXEMPLO[0]))).id,
  );
  const debitoIds = await performOnce(session, { tipo: 'alterarContribuinte' }, umaVez('pagadores de boleto'), (act) =>
    debitosComPagador(act, DESTINOS.length),
  );
  await performOnce(session, { tipo: 'emitirGuia' }, umaVez('boletos'), async (act) => {
    for (const [posicao, id] of debitoIds.entries()) {
      const guiaId = await emitirGuia(act, { debitoIds: [id], convenioId, vencimento: somarDias(act.hoje, 20) });
      const boleto = (await cobrancasPorGuia(act, [guiaId])).flat().find(({ tipo }) => tipo === 'boleto');
      if (boleto) for (const passo of garantido(DESTINOS[posicao])) await passo(act, boleto);
    }
    return null;
  });
}
