import { encontrado, formatarCpfCnpj, lerTexto, lerTextoOpcional, Recusa, type Data } from '../../kernel/index.js';
import { refuseIfChangedSince, sql, takeTurn, type Act } from '../../platform/index.js';
import {
  alterarContribuinte,
  contribuintePorId,
  contribuintesPorDocumento,
  lerDocumento,
  SEM_NOME,
} from '../contribuintes/index.js';
import { empresasPorDocumento, semMascaraNemZeros } from './achar-empresa.js';
import { conferirEmpresa, lerInscricao, tipoPeloDocumento, type DadosInformados } from './conferir-empresa.js';
import type { Empresa } from './empresa.entity.js';
import { enquadrar, type RegimeInformado } from './enquadrar.js';
import { indicesDe, inscrever } from './inscrever.js';
import { documentoDe, travarEmpresa } from './travar-empresa.js';

/** What the NFS-e standards have room for. */
export const MAIOR_NOME = 150;

type Ficha = Omit<DadosInformados, 'tipo' | 'abertura' | 'encerramento' | 'autorizadaDesde'> & {
  tipo?: Empresa['tipo'] | null;
  abertura?: Data | null;
  inscricao?: string | null;
  contadorId?: string | null;
  crcDoContador?: string | null;
};

export interface Abertura extends Ficha {
  cpfCnpj: string;
  nome?: string | null;
  autorizadaDesde?: Data | null;
  enquadramento?: RegimeInformado | null;
  outroEstabelecimento?: boolean | null;
}

/** The members that were given, `null` included. */
export const informados = <T extends object>(dados: T): Partial<T> =>
  Object.fromEntries(Object.entries(dados).filter(([, valor]) => valor !== undefined)) as Partial<T>;

async function lerContador(act: Act, { contadorId, crcDoContador }: Ficha) {
  if (!contadorId) return { contadorId: null, crcDoContador: null };
  encontrado((await contribuintePorId(act, [contadorId]))[0], 'o contador', 'contadorId');
  return { contadorId, crcDoContador: lerTextoOpcional('crcDoContador', crcDoContador, 20) };
}

async function lerInscricaoLivre(act: Act, texto: string, deQuem?: string): Promise<string> {
  const inscricao = lerInscricao(texto);
  const outra = await act.first<Empresa>(sql`select * from empresa where chave = ${semMascaraNemZeros(inscricao)}`);
  if (!outra || outra.id === deQuem) return inscricao;
  const causa = outra.inscricao === inscricao ? '' : ': a pontuação e os zeros à esquerda não contam';
  throw new Recusa('CONFLITO', `A inscrição ${outra.inscricao} já existe${causa}. Use outra.`, 'inscricao');
}

async function recusarSeJaInscrito(act: Act, cpfCnpj: string): Promise<void> {
  const aberta = (await empresasPorDocumento(act, [cpfCnpj])).get(cpfCnpj)?.find(({ encerramento }) => !encerramento);
  if (!aberta) return;
  const mensagem = `${formatarCpfCnpj(cpfCnpj)} já tem a inscrição ${aberta.inscricao}. Altere aquela, ou informe que este é outro estabelecimento.`;
  throw new Recusa('CONFLITO', mensagem, 'cpfCnpj');
}

/** Someone whom the register knows by name keeps that name. */
export async function nomearTitular(act: Act, cpfCnpj: string, texto: string | null | undefined): Promise<string> {
  const [conhecido] = await contribuintesPorDocumento(act, [cpfCnpj]);
  if (conhecido && conhecido.nome !== SEM_NOME) return conhecido.nome;
  const nome = lerTexto('nome', 'Nome ou razão social', texto, MAIOR_NOME);
  if (conhecido) await alterarContribuinte(act, conhecido.id, { nome });
  return nome;
}

export async function abrirEmpresa(act: Act, pedido: Abertura): Promise<Empresa> {
  const contador = await lerContador(act, pedido);
  const cpfCnpj = lerDocumento(pedido.cpfCnpj);
  await takeTurn(act, `inscrever:${cpfCnpj}`);
  if (!pedido.outroEstabelecimento) await recusarSeJaInscrito(act, cpfCnpj);
  const [tipo, abertura] = [pedido.tipo ?? tipoPeloDocumento(cpfCnpj), pedido.abertura ?? act.hoje];
  const empresa = await inscrever(act, {
    cpfCnpj,
    nome: await nomearTitular(act, cpfCnpj, pedido.nome),
    inscricao: pedido.inscricao?.trim() ? await lerInscricaoLivre(act, pedido.inscricao) : undefined,
    ...conferirEmpresa(act, cpfCnpj, { ...pedido, tipo, abertura }),
    ...contador,
  });
  if (pedido.enquadramento) await enquadrar(act, { ...pedido.enquadramento, empresaId: empresa.id, inicio: abertura });
  return empresa;
}

/** What is omitted stays, and `null` clears what may be empty. */
export async function alterarEmpresa(
  act: Act,
  { id, versao, ...ficha }: Ficha & { id: string; versao?: number | null },
): Promise<Empresa> {
  const empresa = await travarEmpresa(act, id, 'id');
  const mudancas = informados(ficha);
  const nova = {
    ...empresa,
    ...mudancas,
    tipo: ficha.tipo ?? empresa.tipo,
    abertura: ficha.abertura ?? empresa.abertura,
  };
  const contador = await lerContador(act, nova);
  await refuseIfChangedSince(act, { id, versao }, Object.keys(mudancas));
  const dados = conferirEmpresa(act, await documentoDe(act, empresa), nova);
  const inscricao = await lerInscricaoLivre(act, ficha.inscricao ?? empresa.inscricao, id);
  return Object.assign(empresa, dados, { ...contador, inscricao }, indicesDe({ ...dados, inscricao }));
}
