import { ID, Int } from 'type-graphql';
import { ARQUIVOS_DA_CRA, ARQUIVOS_POR_DIA, nomeDoArquivo, type TipoDeArquivo } from '../../../formats/cra/index.js';
import { somar, type Centavos, type Data } from '../../../kernel/index.js';
import {
  created,
  DataScalar,
  DinheiroScalar,
  enumOf,
  field,
  insertRows,
  newId,
  optional,
  output,
  recordChanges,
  registerFile,
  rowBy,
  sql,
  storeBytes,
  type Act,
} from '../../../platform/index.js';
import { VER_PROTESTOS } from '../permissoes.js';
import type { LigacaoComACra } from './ligacao.js';

export const TIPOS = Object.fromEntries(
  Object.entries(ARQUIVOS_DA_CRA).map(([tipo, { nome }]) => [tipo, `${nome}.`]),
) as Record<TipoDeArquivo, string>;
export const TipoDeArquivoEnum = enumOf('TipoDeArquivoDaCra', 'O que um arquivo leva ou traz.', TIPOS);

export const SITUACOES_DO_ARQUIVO = {
  gerado: 'Gerado, para um servidor levar à CRA.',
  pendente: 'A enviar pelo web service.',
  sem_resposta: 'As tentativas acabaram, e não se sabe se chegou.',
  aceito: 'Aceito pela CRA.',
  parcial: 'Aceito em parte.',
  recusado: 'Recusado pela CRA.',
  recebido: 'Recebido da CRA.',
};
const SituacaoEnum = enumOf('SituacaoDoArquivoDaCra', 'O que se sabe de um arquivo.', SITUACOES_DO_ARQUIVO);

@output('Um arquivo que foi à CRA, ou que veio dela. O seu conteúdo nunca muda.', VER_PROTESTOS)
export class ArquivoDaCra {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => TipoDeArquivoEnum, 'O que leva ou traz.')
  tipo!: TipoDeArquivo;

  @field(() => String, 'O seu nome.')
  nome!: string;

  @field(() => DataScalar, 'O dia em que foi gerado ou recebido.')
  data!: Data;

  @field(() => SituacaoEnum, 'O que se sabe dele.')
  situacao!: keyof typeof SITUACOES_DO_ARQUIVO;

  @field(() => Int, 'Quantos títulos tem.')
  titulos!: number;

  @field(() => DinheiroScalar, 'A soma deles.')
  total!: Centavos;

  @field(() => Int, 'Quantas vezes foi enviado ao web service.')
  tentativas!: number;

  @optional(() => String, 'O que a CRA disse dele, o que falhou no envio, ou o que nele não confere.')
  mensagem!: string | null;

  arquivoId!: string;
  atoId!: string;
  impressaoDigital!: string | null;
}

export const arquivoDaCraPorId = rowBy<ArquivoDaCra>('arquivo_da_cra');

type Novo = Pick<ArquivoDaCra, 'tipo' | 'nome' | 'situacao' | 'arquivoId'> & Partial<ArquivoDaCra>;

export async function incluirArquivo(act: Act, novo: Novo, valores: readonly Centavos[]): Promise<ArquivoDaCra> {
  const arquivo = {
    ...{ id: newId(), atoId: act.atoId, data: act.hoje, tentativas: 0, mensagem: null, impressaoDigital: null },
    ...{ titulos: valores.length, total: somar(valores, (valor) => valor), ...novo },
  };
  const { id, tipo, titulos, total, situacao } = arquivo;
  await insertRows(act, 'arquivo_da_cra', [arquivo]);
  await recordChanges(act, [created('arquivo_da_cra', { id, tipo, titulos, total, situacao })]);
  return arquivo;
}

/** The name of today's next file of this kind, unless the day has had all that it can. */
export async function proximoNome(
  act: Act,
  { apresentante }: LigacaoComACra,
  tipo: TipoDeArquivo,
): Promise<string | undefined> {
  const deHoje = await act.count(sql`arquivo_da_cra where data = ${act.hoje} and tipo = ${tipo}`);
  return deHoje < ARQUIVOS_POR_DIA ? nomeDoArquivo(tipo, apresentante, act.hoje, deHoje + 1) : undefined;
}

/** If the act does not commit, the bytes stay behind as nobody's file. */
export async function guardarBytes(act: Act, nome: string, conteudo: Buffer): Promise<string> {
  const descricao = { nome, tipo: 'application/octet-stream', permissao: VER_PROTESTOS };
  return (await registerFile(act, await storeBytes(act, [conteudo]), descricao)).id;
}

export async function gravarArquivo(
  act: Act,
  { canal }: LigacaoComACra,
  { tipo, nome, conteudo }: { tipo: TipoDeArquivo; nome: string; conteudo: Buffer },
  valores: readonly Centavos[],
): Promise<ArquivoDaCra> {
  const situacao = canal === 'webservice' ? 'pendente' : 'gerado';
  return incluirArquivo(act, { tipo, nome, situacao, arquivoId: await guardarBytes(act, nome, conteudo) }, valores);
}
