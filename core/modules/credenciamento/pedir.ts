import {
  encontrado,
  entradaInvalida,
  formatarCpfCnpj,
  garantido,
  lerTexto,
  lerTextoOpcional,
  Recusa,
  type Data,
} from '../../kernel/index.js';
import type { Regime } from '../../legislacao/index.js';
import { claimUpload, representedIds, takeTurn, type Act, type Power } from '../../platform/index.js';
import { contribuintePorId, lerDocumento } from '../contribuintes/index.js';
import {
  conferirEmpresa,
  conferirRegime,
  CUIDAR_DA_EMPRESA,
  empresaIdentificada,
  MAIOR_NOME,
  type DadosInformados,
  type ServicoDaEmpresa,
} from '../empresas/index.js';
import { conferirQualidade, type Qualidade } from '../representacao/index.js';
import { COMPROVANTE } from './comprovante.js';
import { Credenciamento, type DadosDeclarados } from './credenciamento.entity.js';

/** An account that nobody has checked can fill only so much of the queue. */
const MAXIMO_DE_PEDIDOS = 5;

interface Anexos {
  observacao?: string | null;
  arquivoId?: string | null;
}

type Novo = Pick<Credenciamento, 'cpfCnpj' | 'nome' | 'qualidade' | 'dados' | 'emitirNfse' | 'empresaId'>;

async function registrar(act: Act, { observacao, arquivoId = null }: Anexos, novo: Novo): Promise<Credenciamento> {
  const contaId = garantido(act.actor.id);
  await takeTurn(act, `credenciamentos:${contaId}`);
  const pendentes = await act.em.find(Credenciamento, { contaId, situacao: 'pendente' });
  if (pendentes.some(({ cpfCnpj }) => cpfCnpj === novo.cpfCnpj))
    throw new Recusa('CONFLITO', `Você já tem um pedido em análise para ${formatarCpfCnpj(novo.cpfCnpj)}.`, 'cpfCnpj');
  if (novo.qualidade && pendentes.filter(({ qualidade }) => qualidade).length >= MAXIMO_DE_PEDIDOS)
    throw new Recusa('LIMITE_EXCEDIDO', `Você já tem ${MAXIMO_DE_PEDIDOS} pedidos em análise. Aguarde a resposta.`);
  return act.em.create(Credenciamento, {
    ...novo,
    contaId,
    arquivoId,
    observacao: lerTextoOpcional('observacao', observacao, 500),
    situacao: 'pendente',
    criadoEm: act.agora,
  });
}

/** Checked as approval will check it, so that a request that cannot be granted never waits in the queue. */
function declarar(
  act: Act,
  cpfCnpj: string,
  informados: DadosInformados,
  emitirNfse: boolean,
  regime: Regime | null,
): DadosDeclarados {
  const { encerramento, autorizadaDesde, ...dados } = conferirEmpresa(act, cpfCnpj, {
    ...informados,
    autorizadaDesde: emitirNfse ? act.hoje : null,
  });
  if (regime === 'fixo' || regime === 'estimativa')
    throw entradaInvalida('regime', 'O ISS fixo e a estimativa são definidos pela prefeitura. Peça-os na observação.');
  if (regime) conferirRegime(dados, cpfCnpj, { regime });
  return { ...dados, regime };
}

/** Refuses a proxy who lacks the power, since staff take such a request for the client's own. */
async function jaAgePor(act: Act, cpfCnpj: string): Promise<boolean> {
  const representa = async (poder?: Power) =>
    (await contribuintePorId(act, representedIds(act.actor, poder))).some((pessoa) => pessoa?.cpfCnpj === cpfCnpj);
  if (await representa(CUIDAR_DA_EMPRESA)) return true;
  if (!(await representa())) return false;
  const mensagem = `A sua procuração não inclui "${CUIDAR_DA_EMPRESA.descricao}". Peça outra a quem a deu.`;
  throw new Recusa('SEM_PERMISSAO', mensagem, 'cpfCnpj');
}

export type PedidoDeInscricao = Omit<DadosInformados, 'abertura' | 'encerramento' | 'autorizadaDesde'> &
  Anexos & {
    cpfCnpj: string;
    nome: string;
    abertura?: Data | null;
    qualidade?: Qualidade | null;
    regime?: Regime | null;
    emitirNfse?: boolean | null;
  };

/** It never looks the number up in the register, so it cannot tell whether the town knows it. */
export async function pedirInscricao(act: Act, pedido: PedidoDeInscricao): Promise<Credenciamento> {
  if (pedido.arquivoId) await claimUpload(act, COMPROVANTE, pedido.arquivoId, 'arquivoId');
  const cpfCnpj = lerDocumento(pedido.cpfCnpj);
  const emitirNfse = pedido.emitirNfse ?? false;
  return registrar(act, pedido, {
    cpfCnpj,
    emitirNfse,
    nome: lerTexto('nome', 'Nome ou razão social', pedido.nome, MAIOR_NOME),
    // An accountant who asks for a client stays a proxy.
    qualidade: (await jaAgePor(act, cpfCnpj)) ? null : conferirQualidade(cpfCnpj, pedido.qualidade),
    dados: declarar(
      act,
      cpfCnpj,
      { ...pedido, abertura: pedido.abertura ?? act.hoje },
      emitirNfse,
      pedido.regime ?? null,
    ),
    empresaId: null,
  });
}

export interface PedidoDeAutorizacao {
  empresaId: string;
  servicos?: ServicoDaEmpresa[] | null;
  endereco?: DadosInformados['endereco'];
  observacao?: string | null;
}

/** To issue notes, or to issue them for more services. */
export async function pedirAutorizacao(act: Act, pedido: PedidoDeAutorizacao): Promise<Credenciamento> {
  const empresa = encontrado(await empresaIdentificada(act, pedido.empresaId), 'a inscrição', 'empresaId');
  const { id: empresaId, nome, situacao } = empresa;
  const cpfCnpj = garantido(empresa.cpfCnpj);
  if (situacao !== 'ativa')
    throw new Recusa(
      'OPERACAO_RECUSADA',
      `A inscrição está ${situacao}. Procure a prefeitura para reativá-la.`,
      'empresaId',
    );
  const servicos = [...(pedido.servicos ?? []), ...empresa.servicos];
  const dados = declarar(
    act,
    cpfCnpj,
    { ...empresa, servicos, endereco: pedido.endereco ?? empresa.endereco },
    true,
    null,
  );
  const novos = dados.servicos.filter(({ item }) => !empresa.servicos.some((seu) => seu.item === item));
  if (empresa.autorizadaDesde && novos.length === 0)
    throw entradaInvalida('servicos', 'A empresa já pode emitir notas. Escolha um serviço que ela ainda não tenha.');
  return registrar(act, pedido, {
    cpfCnpj,
    nome,
    empresaId,
    qualidade: null,
    emitirNfse: true,
    dados: { ...dados, servicos: novos },
  });
}
