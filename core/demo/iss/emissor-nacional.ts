// Plays the national issuer, whose notes the town only hears of through the repository.
import { chaveDeAcesso, escreverNfse } from '../../formats/nfse-nacional/index.js';
import { garantido } from '../../kernel/index.js';
import { calcularIss, conferirDps, Criticas } from '../../legislacao/index.js';
import { receberDoAdn } from '../../modules/adn/index.js';
import { lerPrestador, parteDoPrestador } from '../../modules/nfse/index.js';
import { regrasDe } from '../../modules/parametros/index.js';
import { read, sql, type Session, type Tx } from '../../platform/index.js';
import { Sorteio } from '../sorteio.js';
import { empresaDe } from './agir.js';
import type { Prestador } from './elenco.js';
import { dpsDe } from './servicos.js';

/** Gives nothing if the books already have the note. */
async function escrever(tx: Tx, quem: Prestador, numero: bigint): Promise<string | undefined> {
  const { hoje, tenant } = tx;
  const empresa = await empresaDe(tx, quem);
  const [municipio, cpfCnpj] = [quem.municipio ?? tenant.codigoIbge, garantido(empresa.cpfCnpj)];
  const aleatorio = String(new Sorteio(`${tenant.slug} ${cpfCnpj} ${numero}`).entre(100_000_000, 999_999_999));
  const chave = chaveDeAcesso({ municipio, cpfCnpj, numero, aleatorio, emitidaEm: hoje, nacional: true });
  if (await tx.first(sql`select from nfse where chave_de_acesso = ${chave}`)) return undefined;

  const criticas = new Criticas();
  const dps = conferirDps(criticas, await dpsDe(tx, quem), { hoje, municipio, codigoNacionalDe: () => undefined });
  const prestador = (await lerPrestador(tx, empresa, hoje))(hoje);
  const tomadorSubstituto = quem.servicos[0]?.para === 'hospital';
  const { tributacao } = calcularIss(await regrasDe(tx), { dps, prestador, tomadorSubstituto }, criticas);
  const teor = { prestador: parteDoPrestador(empresa), dps, tributacao };
  const remetente = { ambiente: 'producao', municipio, fuso: tenant.fuso } as const;
  return escreverNfse(remetente, { chave, numero, sequencial: numero, emitidaEm: tx.agora, teor });
}

export async function emitirNoEmissorNacional(session: Session, quem: Prestador, numero: bigint): Promise<void> {
  const xml = await read(session, (tx) => escrever(tx, quem, numero));
  if (xml) await receberDoAdn(session, [xml]);
}
