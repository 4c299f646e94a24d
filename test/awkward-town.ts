import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PERFIS } from '../core/modules/representacao/poderes.js';
import { read, sql } from '../core/platform/index.js';
import { identifier } from '../core/platform/database/sql.js';
import { outorgar, titular } from './representacao.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from './town.js';

export const ANA = '39053344705';

const lote = (inscricao, dono) => LOTE.replace(`lote;${MARIA};Maria da Conceição`, `${inscricao};${dono}`);

/** Each file there adds records of Maria's and of João's, and gives those that are hers. */
const MORE_RECORDS = join(import.meta.dirname, 'awkward-town');

/** Words that are only in what is not Maria's. */
export const ALHEIO = /Alheio|alheio|Compradora|11144477735|111\.444|444\.777|39053344705|390\.533|sitio|nesga/;

/**
 * Maria and João own `casa`. She sold `lote` to Ana after it was assessed and billed; `chacara` is hers through a merged
 * record; `engano` was billed to her by mistake, and is João's, like `sitio`. `nesga` has no owner. Everybody has paid
 * something, asked for papers and given a procuração.
 */
export async function awkwardTown(erario) {
  const town = await erario.town();
  await town.importar(
    CASA,
    LOTE,
    NESGA,
    lote('chacara', ';M. da Conceicao'),
    lote('engano', `${MARIA};Maria da Conceição`),
    lote('sitio', `${JOAO};João Alheio`),
  );
  await town.mutate('cadastrarContribuinte', {
    cpfCnpj: ANA,
    nome: 'Ana Compradora',
    enderecos: [{ tipo: 'CORRESPONDENCIA', logradouro: 'Rua do Alheio', cidade: 'Belém', uf: 'PA' }],
  });
  const maria = await titular(town, MARIA, 'maria@exemplo.com.br', 'Maria');
  const joao = await titular(town, JOAO, 'alheio@exemplo.com.br');
  const ana = await titular(town, ANA, 'ana.alheio@exemplo.com.br');
  const passar = async (inscricao, donos, desde = undefined) => {
    const titulares = donos.map(({ contribuinteId }) => ({ contribuinteId }));
    await town.mutate('definirTitulares', { imovelId: (await town.imovel(inscricao)).id, titulares, desde });
  };

  await passar('casa', [maria, joao]);
  await town.lancar(2025);
  const carnes = {};
  for (const inscricao of ['casa', 'lote', 'nesga', 'chacara', 'engano', 'sitio'])
    carnes[inscricao] = await town.carne(inscricao);
  const [{ contribuinte: duplicado }] = (await town.imovel('chacara', 'titulares { contribuinte { id } }')).titulares;
  await town.mutate('unificarContribuintes', {
    principalId: maria.contribuinteId,
    duplicadoId: duplicado.id,
    motivo: 'Motivo alheio',
  });
  await passar('lote', [ana], '2025-01-10');
  await passar('engano', [joao]);

  const daCasa = await town.debitos('casa');
  const pagar = 'guia { id valor vencimento codigoBarras }';
  const doJoao = await joao.mutate('emitirGuia', { debitoIds: [daCasa[1].id] }, pagar);
  const daAna = await town.carne('lote');
  await town.pagar(carnes.casa[1], carnes.chacara[1], carnes.sitio[1], carnes.nesga[1], doJoao, daAna[1]);
  await town.mutate('suspenderDebitos', {
    debitoIds: [daCasa[7].id, (await town.debitos('sitio'))[7].id],
    causa: 'TUTELA',
    processo: 'Processo alheio',
  });
  const casaId = (await town.imovel('casa')).id;
  for (const quem of [town, joao]) await quem.mutate('emitirCertidao', { imovelId: casaId, finalidade: 'Fim alheio' });
  await town.mutate('emitirExtrato', { imovelId: casaId });
  for (const quem of [maria, joao, ana]) {
    await quem.mutate('emitirCertidao', { contribuinteId: quem.contribuinteId });
    await quem.mutate('emitirExtrato', { contribuinteId: quem.contribuinteId });
  }
  const contador = await town.cidadao('contador@exemplo.com.br');
  const procuracaoId = await outorgar(maria, 'contador@exemplo.com.br', contador, {
    poderes: [...PERFIS[0].poderes, 'dte', 'processos'],
  });
  await outorgar(joao, 'contador.alheio@exemplo.com.br');

  const alsoHers = [];
  for (const file of readdirSync(MORE_RECORDS).sort())
    alsoHers.push(...(await (await import(join(MORE_RECORDS, file))).default({ town, maria, joao, erario })));

  const everyId = () =>
    read(town.session, async (tx) => {
      const tables = await tx.query(sql`
        select table_name::text as name from information_schema.columns where table_schema = 'public' and column_name = 'id'`);
      // Of the longest tables, which no root reads, a few rows will do.
      const some = ({ name }) => (/^(movimento|cobranca|alteracao|ato|evento|consulta)/.test(name) ? 3 : 1000);
      const rows = await Promise.all(
        tables.map((one) => tx.query(sql`select id from ${identifier(one.name)} limit ${some(one)}`)),
      );
      return rows.flat().map(({ id }) => id);
    });
  return { town, maria, joao, ana, contador, procuracaoId, carnes, doJoao, alsoHers, everyId };
}
