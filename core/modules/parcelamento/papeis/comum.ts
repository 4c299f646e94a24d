// What the papers of an agreement share.
import { distintos, formatarCpfCnpj, formatarData, garantido, type Prazo } from '../../../kernel/index.js';
import type { Dado } from '../../../platform/documents/index.js';
import { canSendMail, publicAddress, sendMails, type Act, type Tx } from '../../../platform/index.js';
import { contribuintePorId, linhasDoEndereco, type Contribuinte } from '../../contribuintes/index.js';
import { origemPorId } from '../../debitos/index.js';
import { adesaoPorContribuinte, comunicar, type ComunicacaoDoSistema } from '../../dte/index.js';
import { emitirDocumentos, type Tabela, type TipoDeDocumento } from '../../modelos/index.js';
import { numeroDoParcelamento, type Parcelamento } from '../parcelamento.js';

export const CAMPOS_COMUNS = {
  numero: { rotulo: 'Número do parcelamento', exemplo: '12/2027' },
  firmado_em: { rotulo: 'Dia do acordo', exemplo: '10/03/2027' },
  programa: { rotulo: 'Programa', exemplo: 'REFIS' },
  fundamento: { rotulo: 'Lei do programa', exemplo: 'Lei municipal de exemplo' },
  contribuinte: { rotulo: 'Nome do contribuinte', exemplo: 'Maria de Exemplo' },
  cpf_cnpj: { rotulo: 'CPF ou CNPJ', exemplo: '000.000.001-91' },
  endereco: { rotulo: 'Endereço do contribuinte', exemplo: 'Rua das Flores, 10, Centro' },
  data: { rotulo: 'Dia da emissão', exemplo: '10/03/2027' },
};

export type DadosComuns = Record<keyof typeof CAMPOS_COMUNS, string>;

/** Text to the left, then figures. */
export const colunas = (textos: readonly string[], valores: readonly string[]): Tabela['colunas'] => [
  ...textos.map((rotulo) => ({ rotulo })),
  ...valores.map((rotulo) => ({ rotulo, numerica: true })),
];

const pessoaDe = async (tx: Tx, { contribuinteId }: Parcelamento): Promise<Contribuinte> =>
  garantido((await contribuintePorId(tx, [contribuinteId]))[0]);

/** Many owners have no address but their property's. */
async function enderecoDe(tx: Tx, pessoa: Contribuinte, { origemId }: Parcelamento): Promise<string> {
  const [origem] = origemId ? await origemPorId(tx, [origemId]) : [];
  const endereco = pessoa.enderecos[0] ?? (origem?.titular?.id === pessoa.id ? origem.entrega : undefined);
  return endereco ? linhasDoEndereco(endereco).join(', ') : 'não informado';
}

export async function emitirPapel<Proprios extends Record<string, string | Tabela>>(
  act: Act,
  tipo: TipoDeDocumento<DadosComuns & Proprios>,
  parcelamento: Parcelamento,
  proprios: Proprios,
  resumo: readonly Dado[] = [],
  peloDte = false,
): Promise<string> {
  const { id, termos, firmadoEm, exemplo } = parcelamento;
  const [pessoa, numero] = [await pessoaDe(act, parcelamento), numeroDoParcelamento(parcelamento)];
  const comuns: DadosComuns = {
    numero,
    firmado_em: formatarData(firmadoEm),
    programa: termos.nome,
    fundamento: termos.fundamento,
    contribuinte: pessoa.nome,
    cpf_cnpj: pessoa.cpfCnpj ? formatarCpfCnpj(pessoa.cpfCnpj) : 'não informado',
    endereco: await enderecoDe(act, pessoa, parcelamento),
    data: formatarData(act.hoje),
  };
  const [documentoId] = await emitirDocumentos(act, tipo, [
    {
      assuntoId: id,
      contribuinteId: pessoa.id,
      titulo: `${tipo.nome} nº ${numero}`,
      dados: { ...comuns, ...proprios },
      resumo: [{ rotulo: 'Parcelamento', valor: numero }, ...resumo],
      exemplo,
      peloDte,
    },
  ]);
  return garantido(documentoId);
}

async function emailsDe(tx: Tx, parcelamento: Parcelamento): Promise<string[]> {
  if (!(await canSendMail(tx))) return [];
  const { contatos } = await pessoaDe(tx, parcelamento);
  const doCadastro = contatos.flatMap(({ tipo, valor }) => (tipo === 'email' ? valor : []));
  return distintos([...doCadastro, ...(parcelamento.email ? [parcelamento.email] : [])]);
}

/** Gives the messages' ids. Each says all that matters, so that it does not wait on a PDF. */
async function escrever(act: Act, parcelamento: Parcelamento, assunto: string, paragrafos: readonly string[]) {
  const enderecos = await emailsDe(act, parcelamento);
  if (enderecos.length === 0) return [];
  const acao = { rotulo: 'Ver o parcelamento', url: `${publicAddress(act)}/parcelamentos/${parcelamento.id}` };
  return sendMails(
    act,
    enderecos.map((para) => ({ para, assunto, paragrafos, acao })),
  );
}

export interface Recado {
  readonly tipo: ComunicacaoDoSistema;
  /** Of the e-mail. */
  readonly assunto: string;
  readonly paragrafos: readonly string[];
  readonly prazo?: Prazo;
}

/** Issues a paper and tells the taxpayer: in their mailbox if they have joined the DT-e, and otherwise by e-mail. */
export async function avisar(
  act: Act,
  parcelamento: Parcelamento,
  { tipo, assunto, paragrafos, prazo }: Recado,
  emitir: (peloDte: boolean) => Promise<string>,
): Promise<{ documentoId: string; mensagens: string[]; comunicacaoId: string | null }> {
  const { id, contribuinteId } = parcelamento;
  const [adesao] = await adesaoPorContribuinte(act, [contribuinteId]);
  const documentoId = await emitir(Boolean(adesao));
  if (!adesao)
    return { documentoId, mensagens: await escrever(act, parcelamento, assunto, paragrafos), comunicacaoId: null };
  const mensagem = {
    contribuinteId,
    assunto: `${tipo.nome} nº ${numeroDoParcelamento(parcelamento)}`,
    texto: paragrafos.join('\n\n'),
    prazo,
    pecas: [{ documentoId }],
    referencia: { tipo: 'parcelamento', id },
  };
  return { documentoId, mensagens: [], comunicacaoId: garantido((await comunicar(act, tipo, [mensagem]))[0]) };
}
