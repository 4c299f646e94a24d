import { isDeepStrictEqual } from 'node:util';
import { encontrado, entradaInvalida, lerTexto, Recusa } from '../../kernel/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  readAuthority,
  readOutsideUrl,
  recordChanges,
  sql,
  takeTurn,
  updateRows,
  wake,
  type Act,
} from '../../platform/index.js';
import { convenioPorId } from '../guias/index.js';
import { apiPorConvenio, apiPorId, type ApiBancaria } from './api-bancaria.js';
import { conferirAvisos } from './conferir-avisos.js';
import { consultarPagamentos } from './consultar-pagamentos.js';
import { abrirCredenciais, guardarCredenciais, lerCertificado, type Credenciais } from './credenciais.js';
import { enviarInstrucoes } from './enviar-instrucoes.js';
import { TIPOS_DE_API } from './tipos-de-api.js';
import { novoSegredoDoWebhook } from './webhook-do-banco.js';

const MAIOR_CREDENCIAL = 2000;
const SO_NO_MESMO_ENDERECO = 'O que está guardado só vale para os mesmos endereços e a mesma autoridade.';

type Opcional = 'segredo' | 'chaveDaAplicacao' | 'certificado' | 'senhaDoCertificado' | 'autoridade';
export type DadosDaApi = Pick<ApiBancaria, 'convenioId' | 'tipo' | 'endereco' | 'enderecoDoToken' | 'cliente'> &
  Partial<Record<Opcional, string | null> & Record<'semCertificado' | 'ativa', boolean | null>>;

function lerEndereco(dados: DadosDaApi): string {
  const url = readOutsideUrl('endereco', 'Endereço da API', dados.endereco);
  if (url.search) throw entradaInvalida('endereco', 'Endereço da API: tire o "?" e o que vem depois dele.');
  return url.href.replace(/\/+$/, '');
}

/** What was not typed again is kept, unless it would go somewhere new: whoever may edit an API could otherwise collect it. */
function lerCredenciais(act: Act, dados: DadosDaApi, atual: ApiBancaria | undefined, mesmoDestino: boolean) {
  const exigir = (campo: Opcional, oQue: string) =>
    entradaInvalida(campo, `Informe ${oQue}. ${atual && !mesmoDestino ? SO_NO_MESMO_ENDERECO : ''}`.trim());
  const digitado = (campo: Opcional, rotulo: string) =>
    dados[campo]?.trim() ? lerTexto(campo, rotulo, dados[campo], MAIOR_CREDENCIAL) : undefined;
  const guardadas = atual && mesmoDestino ? abrirCredenciais(act, atual.credenciais) : undefined;

  const segredo = digitado('segredo', 'Client secret') ?? guardadas?.segredo;
  if (!segredo) throw exigir('segredo', 'o client secret');
  const chaveDaAplicacao = digitado('chaveDaAplicacao', 'Chave da aplicação') ?? guardadas?.chaveDaAplicacao ?? null;
  if (!chaveDaAplicacao && TIPOS_DE_API[dados.tipo].doBb) throw exigir('chaveDaAplicacao', 'a chave da aplicação');

  const novo = dados.certificado ? lerCertificado(act, dados.certificado, dados.senhaDoCertificado) : undefined;
  const mantido = novo || dados.semCertificado ? undefined : atual;
  if (mantido?.certificadoVenceEm && !guardadas) throw exigir('certificado', 'o certificado');
  const credenciais: Credenciais = {
    segredo,
    chaveDaAplicacao,
    certificado: novo?.certificado ?? (mantido && guardadas?.certificado) ?? null,
  };
  return {
    credenciais: guardarCredenciais(act, credenciais),
    trocadas: !isDeepStrictEqual(credenciais, guardadas),
    titularDoCertificado: novo?.titular ?? mantido?.titularDoCertificado ?? null,
    certificadoVenceEm: novo?.venceEm ?? mantido?.certificadoVenceEm ?? null,
  };
}

/** Another API would know nothing of what this one made. */
async function exigirOMesmoTipo(act: Act, atual: ApiBancaria, tipo: ApiBancaria['tipo']): Promise<void> {
  const usada = sql`select from cobranca_no_banco where api_id = ${atual.id} and registrada_em is not null limit 1`;
  if (atual.tipo === tipo || !(await act.first(usada))) return;
  const saida = 'Para usar outra, cadastre outro convênio.';
  throw new Recusa('OPERACAO_RECUSADA', `Este convênio já tem cobranças feitas pela API atual. ${saida}`, 'tipo');
}

/** Has all that waits tried now. */
export async function acordarApi(act: Act, id: string): Promise<void> {
  encontrado((await apiPorId(act, [id]))[0], 'a API', 'id');
  await act.query(sql`
    update cobranca_no_banco set tentar_em = ${act.agora} where api_id = ${id} and tentar_em > ${act.agora} and tentativas > 0`);
  await act.query(
    sql`update aviso_do_banco set tentar_em = ${act.agora} where api_id = ${id} and tentar_em > ${act.agora}`,
  );
  for (const rotina of [enviarInstrucoes, conferirAvisos, consultarPagamentos]) await wake(act, rotina, id);
}

/** Sets up a convênio's one API, or changes it. */
export async function salvarApi(act: Act, dados: DadosDaApi): Promise<string> {
  const convenio = encontrado((await convenioPorId(act, [dados.convenioId]))[0], 'o convênio', 'convenioId');
  await takeTurn(act, 'apis-bancarias');
  const [atual] = await apiPorConvenio(act, [convenio.id]);
  const ativa = dados.ativa ?? true;
  const impedimento = TIPOS_DE_API[dados.tipo].impedimento(convenio);
  if (impedimento && (ativa || atual?.tipo !== dados.tipo)) throw entradaInvalida('tipo', impedimento);
  if (atual) await exigirOMesmoTipo(act, atual, dados.tipo);

  const id = atual?.id ?? newId();
  const destino = {
    endereco: lerEndereco(dados),
    enderecoDoToken: readOutsideUrl('enderecoDoToken', 'Endereço do token', dados.enderecoDoToken).href,
    autoridade: readAuthority(dados.autoridade),
  };
  const cliente = lerTexto('cliente', 'Client ID', dados.cliente, MAIOR_CREDENCIAL);
  const mesmoDestino = atual !== undefined && !changed('api_bancaria', id, atual, destino);
  const { credenciais, trocadas, ...certificado } = lerCredenciais(act, dados, atual, mesmoDestino);
  const campos = { tipo: dados.tipo, ...destino, cliente, ...certificado, ativa };

  if (atual) {
    const webhookCadastradoEm = mesmoDestino ? atual.webhookCadastradoEm : null;
    await updateRows(act, 'api_bancaria', [{ id, ...campos, credenciais, webhookCadastradoEm }]);
    await act.query(sql`delete from falha_da_api where api_id = ${id}`);
  } else {
    const marcas = { criadaEm: act.agora, consultadaAte: act.agora, revistaEm: act.agora };
    const segredos = { credenciais, segredoDoWebhook: novoSegredoDoWebhook(act) };
    await insertRows(act, 'api_bancaria', [{ id, convenioId: convenio.id, ...campos, ...segredos, ...marcas }]);
  }
  const registro = atual
    ? changed('api_bancaria', id, atual, { ...campos, ...(trocadas && { credenciaisTrocadas: true }) })
    : created('api_bancaria', { id, ...campos });
  await recordChanges(act, registro ? [registro] : []);
  if (ativa) await acordarApi(act, id);
  return id;
}
