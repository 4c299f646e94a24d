import { refusal } from '../../../../test/client.js';
import { runAs } from '../../../../test/database.js';
import { useInstallation } from '../../../../test/installation.js';
import { CASA, JOAO, LOTE, MARIA, NESGA } from '../../../../test/town.js';
import { formatarLinhaDigitavel, montarCodigoDeBarras } from '../../../formats/febraban/index.js';
import { read, sql } from '../../../platform/index.js';
import { porNomeOuDocumento } from '../../contribuintes/busca.js';
import { consultaDeContribuintes } from '../index.js';

const erario = useInstallation();

const BUSCAR =
  'query ($texto: String!) { buscar(texto: $texto) { aviso grupos { tipo haMais achados { registroId titulo detalhe exato } } } }';
const buscar = async (cliente, texto) => (await cliente.query(BUSCAR, { texto })).buscar;
const titulos = async (cliente, texto) =>
  (await buscar(cliente, texto)).grupos.flatMap(({ achados }) => achados.map(({ titulo }) => titulo));
const lote = (inscricao, documento, nome, numero = 1) =>
  `${inscricao};${documento};${nome};Rua Sete;${numero};Centro;1;100;0;;;;;meio`;

test('a person is found by part of the name, in any accents, case or order, and by the document, masked or not', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA, lote('a', '12ABC34501DE35', 'Açaí & Cia'));
  for (const texto of ['conceicao', 'CONCEIÇÃO maria', ' onceiç ', MARIA, '529.982.247-25', '529.98']) {
    expect([texto, await titulos(cidade, texto)]).toEqual([texto, ['Maria da Conceição']]);
  }
  for (const texto of ['12.ABC.345/01DE-35', '12abc34501de35', '12.abc', 'acai &']) {
    expect([texto, await titulos(cidade, texto)]).toEqual([texto, ['Açaí & Cia']]);
  }
  expect((await buscar(cidade, MARIA)).grupos[0].achados[0]).toMatchObject({ detalhe: '529.982.247-25', exato: true });
  for (const texto of ['', '%', 'm_ria', 'maria%', '\\', ', -', 'maria souza'])
    expect(await titulos(cidade, texto)).toEqual([]);
  await expect(buscar(cidade, 'a'.repeat(513))).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', 'até 512', 'texto'));
});

test('whole words come before beginnings, and beginnings before middles', async () => {
  const cidade = await erario.town();
  const nomes = ['Adriana Reis', 'Anabela Dias', 'Beatriz Ana', 'Ana Lima', 'Ana'];
  await cidade.importar(...nomes.map((nome, n) => lote(`0${n}.10`, '', nome, [1025, 110, 7, 10, 8][n])));
  expect(await titulos(cidade, 'ana')).toEqual(nomes.toReversed());
  expect((await titulos(cidade, 'sete, 10')).slice(0, 2)).toEqual(['Rua Sete, 10 - Centro', 'Rua Sete, 1025 - Centro']);
});

test('a property is found by its inscrição under any mask, and a long list says that there is more', async () => {
  const cidade = await erario.town();
  await cidade.importar(...Array.from({ length: 12 }, (_, n) => lote(`01.02.${n + 1}`, JOAO, 'João', 50 - n)));
  for (const texto of ['01.02.1', '01021', '01-02/1']) {
    const [{ achados }] = (await buscar(cidade, texto)).grupos;
    expect(achados.map(({ exato }) => exato)).toEqual([true, false, false, false]);
    expect(achados[0]).toMatchObject({ titulo: 'Rua Sete, 50 - Centro', detalhe: '01.02.1 · João' });
  }
  expect((await buscar(cidade, 'rua sete')).grupos).toMatchObject([{ haMais: true, achados: { length: 8 } }]);
});

test('a guia is found by its number, barcode, linha digitável or Pix code, ahead of what merely has its digits', async () => {
  const cidade = await erario.assessed(CASA);
  const [, { id }] = await cidade.carne('casa');
  const { guia } = await cidade.query(`{ guia(id: "${id}") { numero codigoBarras linhaDigitavel pix } }`);
  for (const texto of [
    ...Object.values(guia),
    formatarLinhaDigitavel(guia.codigoBarras),
    `${guia.pix}\n`,
    'guia nº 2',
  ]) {
    expect((await buscar(cidade, texto)).grupos).toMatchObject([
      { tipo: 'guia', achados: [{ registroId: id, detalhe: 'R$ 122,25 · vencimento em 10/04/2025', exato: true }] },
    ]);
  }
  expect((await buscar(cidade, '1')).grupos.map(({ tipo }) => tipo)).toEqual(['guia', 'imovel']);
});

test('a code that leads nowhere is explained', async () => {
  const cidade = await erario.town();
  const alheio = montarCodigoDeBarras({ valor: 100n, emissor: '9999', campoLivre: '7'.repeat(25) });
  const aviso = async (texto) => (await buscar(cidade, texto)).aviso;
  expect(await aviso(alheio)).toContain('não é de uma guia deste município');
  expect(await aviso(alheio.slice(1))).toContain('tem 43 dígitos');
  expect(await aviso('529.982.247-26')).toContain('um dos dígitos está errado');
  expect(await aviso(MARIA)).toBeNull();
});

test('the name of a record that was merged leads, once, to the one that stayed', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA, lote('b', '', 'Maria Conseisão'));
  const [principal, duplicado] = (await buscar(cidade, 'maria')).grupos[0].achados.toReversed();
  await cidade.mutate('unificarContribuintes', {
    principalId: principal.registroId,
    duplicadoId: duplicado.registroId,
    motivo: 'É a mesma pessoa',
  });
  expect([await titulos(cidade, 'conseisao'), await titulos(cidade, 'maria')]).toEqual([
    ['Maria da Conceição'],
    ['Maria da Conceição'],
  ]);
});

test('a search gives only what the role may see, in its own town', async () => {
  const cidade = await erario.assessed(LOTE, NESGA);
  const [{ codigoBarras }] = await cidade.carne('lote');
  const parceiro = await cidade.as('parceiro');
  expect([await titulos(parceiro, 'maria'), await titulos(parceiro, 'lote')]).toEqual([[], []]);
  expect(await titulos(parceiro, codigoBarras)).toEqual(['Guia nº 00000001']);
  const soImoveis = await cidade.as('admin', ['imoveis.ler']);
  expect((await buscar(soImoveis, 'lote')).grupos[0].achados[0].detalhe).toBe('lote');
  const outra = await erario.town();
  expect([await titulos(outra, 'maria'), await titulos(outra, codigoBarras)]).toEqual([[], []]);
  await expect(buscar(await cidade.cidadao('a@b.example'), 'maria')).rejects.toMatchObject({ code: 'SEM_PERMISSAO' });
});

test('whom a search listed goes into the log of looks', async () => {
  const cidade = await erario.town();
  await cidade.importar(CASA);
  await buscar(cidade, 'maria');
  const { consultas } = await cidade.query('{ consultas { nodes { dados sujeitos { nome } } } }');
  expect(consultas.nodes).toEqual([{ dados: ['LISTA'], sujeitos: [{ nome: 'Maria da Conceição' }] }]);
});

test("among 50,000 people a search by name reads an index alone, under the server's own role", async () => {
  const cidade = await erario.town();
  await cidade.act((act) =>
    act.query(sql`
      insert into contribuinte (id, principal_id, cpf_cnpj, nome, busca, enderecos, contatos)
      select id, id, lpad(n::text, 11, '0'), nome, nome, '[]', '[]'
      from (select n, gen_random_uuid() as id, translate(md5(n::text), '0123456789', 'ghijklmno ') as nome
            from generate_series(1, 50000) n) pessoas`),
  );
  await runAs(erario.env.DATABASE_OWNER_URL, 'vacuum analyze contribuinte');
  const plano = async (consulta) =>
    (await read(cidade.session, (tx) => tx.query(sql`explain ${consulta}`))).flatMap(Object.values).join('\n');

  for (const texto of ['maria silva', 'a', '0000123']) {
    for (const consulta of [
      consultaDeContribuintes(texto),
      sql`select * from contribuinte t where ${porNomeOuDocumento(texto)}`,
    ]) {
      const passos = await plano(consulta);
      expect(passos).toContain('Index Only Scan using contribuinte_tenant_id_busca_id_idx');
      expect(passos).not.toContain('Seq Scan');
    }
  }
});
