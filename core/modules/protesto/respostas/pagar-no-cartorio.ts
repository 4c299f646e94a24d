import { desfechoDe } from '../../../formats/cra/index.js';
import { agrupar, distintos, garantido, indexar, Recusa } from '../../../kernel/index.js';
import { loadAll, sql, updateRows, type Act } from '../../../platform/index.js';
import {
  identificarPagamento,
  pagamentoPorId,
  receberPagamentos,
  type Informe,
  type Pagamento,
} from '../../arrecadacao/index.js';
import { debitoPorId } from '../../debitos/index.js';
import { gravarGuiaSemCobranca } from '../../guias/index.js';
import { anotar, type AndamentoDoProtesto } from '../andamento.js';
import { exigirLigacao } from '../cra/ligacao.js';
import { mudarProtestos } from '../mudar-protestos.js';
import { itensPorProtesto, type Protesto } from '../protesto.js';
import { JA_PAGO } from './pendencias.js';

const ehPagamento = ({ ocorrencia, linha }: AndamentoDoProtesto) =>
  linha !== null && desfechoDe(ocorrencia ?? '') === 'pago';

async function informeDe(act: Act, { dia, linha }: AndamentoDoProtesto, chave: string, protesto?: Protesto) {
  const { saldo, nossoNumero, protocolo } = garantido(linha);
  const { convenioId = null } = await act.remember(exigirLigacao);
  const titulo = protesto ? `CDA nº ${protesto.numeroDoTitulo}` : `Título ${nossoNumero || 'sem número'}`;
  return {
    ...{ origem: 'cartorio', canal: 'cartório de protesto', chave: `cra ${chave}`, convenioId, pagoEm: dia },
    ...{ valor: BigInt(saldo) || (protesto?.valor ?? 0n), referencia: `${titulo}, protocolo ${protocolo}` },
  } satisfies Informe;
}

/** A payment is always of a guia. This one holds the title as it was sent, and so no charge runs while it is at the notary. */
async function guiaDoTitulo(act: Act, { id, contribuinteId }: Protesto, { dia }: AndamentoDoProtesto): Promise<string> {
  const itens = garantido((await itensPorProtesto(act, [id]))[0]);
  const debitos = await debitoPorId(
    act,
    itens.map(({ debitoId }) => debitoId),
  );
  const [origem, outra] = distintos(debitos.map((debito) => debito?.origemId));
  const origemId = outra ? null : (origem ?? null);
  return (
    await gravarGuiaSemCobranca(act, {
      tipo: 'avulsa',
      vencimento: dia,
      itens,
      contribuinteId,
      origemId,
      exemplo: false,
    })
  ).id;
}

/** Gives the id of each one's payment, whether new or already on record. */
async function receber(act: Act, informes: readonly Informe[]): Promise<(informe: Informe) => string> {
  await receberPagamentos(act, informes);
  const pagamentos = await act.query<Pagamento>(
    sql`select id, chave from pagamento where chave = any(${informes.map(({ chave }) => chave)})`,
  );
  const porChave = indexar(pagamentos, ({ chave }) => chave);
  return ({ chave = null }) => garantido(porChave.get(chave)).id;
}

/** Money that came before its title was known has been waiting, unless staff have decided what it is. */
async function identificar(
  act: Act,
  protesto: Protesto,
  andamento: AndamentoDoProtesto,
  pagamento: Pagamento,
): Promise<void> {
  try {
    if (pagamento.guiaId || pagamento.receitas || pagamento.estornoId)
      throw new Recusa('OPERACAO_RECUSADA', 'A tesouraria já lhe deu outro destino.');
    const guiaId = await guiaDoTitulo(act, protesto, andamento);
    await identificarPagamento(act, { pagamentoId: pagamento.id, guiaId, motivo: 'A confirmação do título chegou.' });
  } catch (erro) {
    if (!(erro instanceof Recusa)) throw erro;
    const descricao = 'O dinheiro, que chegou antes da confirmação, não foi aplicado ao título.';
    await anotar(act, [{ protestoId: protesto.id, descricao, pendencia: `${erro.message} Confira o pagamento.` }]);
  }
}

/** Settles each title once, as of the day on which it was paid. `novos` are the lines that have just come to be theirs. */
export async function pagarNoCartorio(
  act: Act,
  protestos: readonly Protesto[],
  novos: readonly AndamentoDoProtesto[],
): Promise<void> {
  const pagas = agrupar(novos.filter(ehPagamento), ({ protestoId }) => protestoId);
  if (pagas.size === 0) return;
  const pagamentoDe = await loadAll(
    act,
    pagamentoPorId,
    novos.flatMap(({ pagamentoId }) => pagamentoId ?? []),
  );
  const baixas: { protesto: Protesto; andamento: AndamentoDoProtesto; informe?: Informe }[] = [];
  const repetidas: AndamentoDoProtesto[] = [];
  for (const protesto of protestos) {
    const suas = pagas.get(protesto.id) ?? [];
    const andamento = protesto.pagamentoId ? undefined : (suas.find(({ pagamentoId }) => pagamentoId) ?? suas[0]);
    repetidas.push(...suas.filter((outra) => outra !== andamento));
    if (!andamento) continue;
    if (andamento.pagamentoId) {
      await identificar(act, protesto, andamento, pagamentoDe(andamento.pagamentoId));
      baixas.push({ protesto, andamento });
    } else {
      const informe = await informeDe(act, andamento, protesto.id, protesto);
      baixas.push({
        protesto,
        andamento,
        informe: { ...informe, guiaId: await guiaDoTitulo(act, protesto, andamento) },
      });
    }
  }

  const idDe = await receber(
    act,
    baixas.flatMap(({ informe }) => informe ?? []),
  );
  const feitas = baixas.map((baixa) => ({
    ...baixa,
    pagamentoId: baixa.informe ? idDe(baixa.informe) : baixa.andamento.pagamentoId,
  }));
  await mudarProtestos(
    act,
    feitas.map(({ protesto, pagamentoId }) => [protesto, { pagamentoId }]),
  );
  await updateRows(
    act,
    'andamento_do_protesto',
    feitas.map(({ andamento, pagamentoId }) => ({ id: andamento.id, pagamentoId })),
  );
  await updateRows(
    act,
    'andamento_do_protesto',
    repetidas.map(({ id }) => ({ id, pendencia: JA_PAGO })),
  );
}

/** Money for a title that is not known waits as unidentified. */
export async function guardarDinheiroSemTitulo(act: Act, orfaos: readonly AndamentoDoProtesto[]): Promise<void> {
  const pagos = [];
  for (const andamento of orfaos.filter(ehPagamento)) {
    const informe = await informeDe(act, andamento, garantido(andamento.apontamento ?? andamento.chave));
    if (informe.valor > 0n) pagos.push({ id: andamento.id, informe });
  }
  if (pagos.length === 0) return;
  const idDe = await receber(
    act,
    pagos.map(({ informe }) => informe),
  );
  await updateRows(
    act,
    'andamento_do_protesto',
    pagos.map(({ id, informe }) => ({ id, pagamentoId: idDe(informe) })),
  );
}
