import { escreverEvento, escreverNfse, type TipoDeEventoNacional } from '../../formats/nfse-nacional/index.js';
import { assinarElemento } from '../../formats/xmldsig/index.js';
import { garantido } from '../../kernel/index.js';
import { enderecoNacionalCompleto, type Parte, type TeorDaNota } from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import { empresasPorDocumento, escolherInscricao } from '../empresas/index.js';
import { eventoPorId, nfsePorId, substitutaDe, teorDe, type EventoDeNfse, type Nfse } from '../nfse/index.js';
import type { Turno } from './conexao.js';
import type { EnvioAoAdn } from './envio.js';

/** A note never changes, so an address that it lacks is taken from today's register, where staff can mend it. */
async function comEndereco<P extends Parte>(tx: Tx, parte: P, municipio: string | null = null): Promise<P> {
  const { cpfCnpj, inscricaoMunicipal } = parte;
  if (!cpfCnpj || enderecoNacionalCompleto(parte.endereco)) return parte;
  const inscricao = escolherInscricao((await empresasPorDocumento(tx, [cpfCnpj])).get(cpfCnpj), inscricaoMunicipal);
  const endereco = inscricao?.endereco;
  return endereco ? { ...parte, endereco: { ...endereco, municipio: endereco.municipio ?? municipio } } : parte;
}

async function teorCompleto(tx: Tx, nota: Nfse, { nbs }: EnvioAoAdn): Promise<TeorDaNota> {
  const { prestador, dps, tributacao } = teorDe(nota);
  const quemRetem = tributacao.retencao === 'intermediario' ? dps.intermediario : null;
  return {
    prestador: await comEndereco(tx, prestador, tx.tenant.codigoIbge),
    dps: {
      ...dps,
      nbs: nbs ?? dps.nbs,
      intermediario: quemRetem ? await comEndereco(tx, quemRetem) : dps.intermediario,
    },
    tributacao,
  };
}

/** A note whose predecessor is not in the repository goes as if it had none. */
async function substituidaPor(tx: Tx, { substituiId }: Nfse) {
  if (!substituiId) return undefined;
  return tx.first<Pick<EventoDeNfse, 'motivo' | 'justificativa'> & { chave: string }>(sql`
    select n.chave_de_acesso as chave, e.motivo, e.justificativa from nfse n
    join evento_de_nfse e on e.id = n.cancelamento_id join envio_ao_adn envio on envio.id = e.id
    where n.id = ${substituiId} and envio.situacao = 'entregue'`);
}

async function escreverNota(tx: Tx, { remetente }: Turno, envio: EnvioAoAdn, nota: Nfse): Promise<string> {
  return escreverNfse(remetente, {
    chave: garantido(nota.chaveDeAcesso),
    numero: nota.numero,
    sequencial: garantido(envio.sequencial),
    emitidaEm: nota.emitidaEm,
    teor: await teorCompleto(tx, nota, envio),
    avulsa: nota.origem === 'avulsa',
    substitui: await substituidaPor(tx, nota),
  });
}

async function escreverOcorrido(tx: Tx, turno: Turno, envio: EnvioAoAdn, nota: Nfse): Promise<string> {
  const { motivo, justificativa, ocorridoEm } = garantido((await eventoPorId(tx, [envio.id]))[0]);
  const tipo = envio.tipo as TipoDeEventoNacional;
  const doPrestador = tipo === 'cancelamento' || tipo === 'pedido_de_cancelamento';
  const [substituta] = tipo === 'substituicao' ? await substitutaDe(tx, [nota.id]) : [];
  return escreverEvento(turno.remetente, {
    tipo,
    motivo,
    justificativa,
    ocorridoEm,
    chave: garantido(nota.chaveDeAcesso),
    vez: await tx.count(
      sql`envio_ao_adn where nfse_id = ${nota.id} and tipo = ${tipo} and posicao <= ${envio.posicao}`,
    ),
    sequencial: garantido(envio.sequencial),
    autor: garantido(doPrestador ? nota.cpfCnpjDoPrestador : turno.certificado.cnpj),
    agente: garantido(turno.ligacao.cpfDoAgente),
    chaveDaSubstituta: substituta?.chaveDeAcesso,
  });
}

/** A note or an event in the national layout, signed by the town, and the key of the note. */
export async function transcrever(tx: Tx, turno: Turno, envio: EnvioAoAdn): Promise<{ chave: string; xml: string }> {
  const nota = garantido((await nfsePorId(tx, [garantido(envio.nfseId)]))[0]);
  const xml = await (envio.tipo === 'nota' ? escreverNota : escreverOcorrido)(tx, turno, envio, nota);
  const id = garantido(/ Id="(\w+)"/.exec(xml)?.[1], 'the Id of the outermost group');
  return { chave: garantido(nota.chaveDeAcesso), xml: assinarElemento(xml, id, turno.certificado, 'rsa-sha256') };
}
