import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLIENTE, nota, PRESTADOR, REMETENTE } from '../../../test/adn/notas.js';
import { EVENTOS, NOTAS } from '../../../test/adn/variedade.js';
import { programPath } from '../../../test/programs.js';
import { describeWithSharedData, sharedPath } from '../../../test/shared-data.js';
import { assinante } from '../../../test/signatarios.js';
import { LISTA_DE_SERVICOS } from '../../legislacao/index.js';
import { lerXml } from '../soap/index.js';
import { assinarElemento } from '../xmldsig/index.js';
import { Grupo } from './grupo.js';
import { escreverCnc, escreverEvento, escreverNfse, lerDocumentoNacional } from './index.js';
import { lerDps } from './ler-dps.js';
import { lerEvento } from './ler-evento.js';

const nacional = (...partes) => sharedPath('data/iss/nacional', ...partes);
const amostra = (nome) => readFileSync(nacional('samples', nome));

/** What xmllint finds wrong with these documents. */
async function defeitos(esquema, documentos) {
  const pasta = mkdtempSync(join(tmpdir(), 'nfse-nacional-'));
  try {
    const arquivos = documentos.map((_, indice) => `${indice}.xml`);
    arquivos.forEach((arquivo, indice) => writeFileSync(join(pasta, arquivo), documentos[indice]));
    const argumentos = ['--noout', '--nonet', '--schema', nacional('xsd/1.01-alphanumeric-cnpj', esquema), ...arquivos];
    const linhas = spawnSync(await programPath('xmllint'), argumentos, { cwd: pasta, encoding: 'utf8' })
      .stderr.trim()
      .split('\n');
    expect(linhas.length).toBeGreaterThanOrEqual(documentos.length);
    return linhas.filter((linha) => !linha.endsWith(' validates'));
  } finally {
    rmSync(pasta, { recursive: true });
  }
}

async function assinados(documentos) {
  const prefeitura = await assinante(CLIENTE.cpfCnpj);
  return documentos.map((xml) => assinarElemento(xml, / Id="(\w+)"/.exec(xml)[1], prefeitura, 'rsa-sha256'));
}

const achar = (elemento, nome) =>
  elemento.nome === nome ? [elemento] : elemento.filhos.flatMap((filho) => achar(filho, nome));

describeWithSharedData('the national standard', () => {
  test('a note of every kind passes the schema, and only once it is signed', async () => {
    const notas = Object.values(NOTAS).map((uma) => escreverNfse(REMETENTE, uma));
    expect(await defeitos('NFSe_v1.01.xsd', await assinados(notas))).toEqual([]);
    expect((await defeitos('NFSe_v1.01.xsd', notas.slice(0, 1)))[0]).toContain('Signature');
  });

  test('so does a note of every national code, with the group that the official table asks of it', async () => {
    const exigidos = readFileSync(nacional('ctribnac.csv'), 'utf8').match(/^\d{6}(?=.*,(obra|atvEvento)\r?$)/gm);
    const notas = LISTA_DE_SERVICOS.flatMap(({ item, desdobros }) =>
      desdobros.map(({ codigo }) => escreverNfse(REMETENTE, nota({ dps: { item, codigoNacional: codigo } }))),
    );
    expect(await defeitos('NFSe_v1.01.xsd', await assinados(notas))).toEqual([]);
    const comGrupo = notas.filter((xml) => /<(obra|atvEvento)>/.test(xml)).map((xml) => /<cTribNac>(\d+)/.exec(xml)[1]);
    expect(comGrupo.sort()).toEqual(exigidos.sort());
  });

  test('every event passes the schema', async () => {
    const eventos = EVENTOS.map((um) =>
      escreverEvento({ ...REMETENTE, ambiente: 'homologacao', fuso: 'America/Rio_Branco' }, um),
    );
    expect(await defeitos('evento_v1.01.xsd', await assinados(eventos))).toEqual([]);
  });

  test("the schema's key refuses a CNPJ with a letter in its twelfth place, which the docs state as a limit", async () => {
    const evento = escreverEvento(REMETENTE, { ...EVENTOS[0], chave: NOTAS['alphanumeric CNPJs'].chave });
    expect((await defeitos('evento_v1.01.xsd', await assinados([evento])))[0]).toContain('chNFSe');
  });

  test("a taxpayer's record passes the schema", async () => {
    const base = { ...PRESTADOR, abertura: '2020-02-29', regime: 'normal', situacao: 'ativa', habilitado: true };
    const registros = [
      base,
      {
        ...base,
        cpfCnpj: '11144477735',
        regime: 'fixo',
        abertura: '1987-05-04',
        situacao: 'baixada',
        habilitado: false,
      },
      { ...base, cpfCnpj: '12ABC34501DE35', inscricaoMunicipal: '12.345-6', email: 'a@b.co', telefone: '9335221000' },
      { ...base, regime: 'estimativa', endereco: { cep: '68005000', complemento: 'Sala “2” 東' } },
    ];
    const escritos = registros.map((um) => escreverCnc(REMETENTE, um, new Date('2025-01-15T15:00:00Z')));
    expect(await defeitos('CNC_v1.00.xsd', escritos)).toEqual([]);
  });

  test('the sample notes are read with the figures that they state', () => {
    const [simples, comIbs] = ['nfse-plain.xml', 'nfse-with-ibscbs.xml'].map((nome) =>
      lerDocumentoNacional(amostra(nome)),
    );
    expect(simples).toMatchObject({
      chave: '33033021211222333000181000000000001026010000010000',
      numero: 10n,
      emitidaEm: new Date('2026-01-15T17:30:00Z'),
      teor: {
        prestador: { cpfCnpj: '11222333000181', inscricaoMunicipal: '987654', endereco: { municipio: '3303302' } },
        dps: { item: '01.07', valorServicos: 150_000n, ir: 2250n, pis: 0n, tomador: { endereco: { cep: '01310100' } } },
        tributacao: {
          base: 135_000n,
          aliquota: '2',
          iss: 2700n,
          valorLiquido: 129_275n,
          retencao: 'tomador',
          ibsCbs: null,
        },
      },
    });
    expect(comIbs.teor.tributacao.ibsCbs).toMatchObject({
      operacao: '110001',
      cbs: { aliquota: '7.92', valor: 10_692n },
    });
  });

  test('every sample declaration and event is read', () => {
    for (const nome of readdirSync(nacional('samples'))) {
      const [texto, raiz] = [amostra(nome).toString(), lerXml(amostra(nome))];
      const lidos = [
        ...achar(raiz, 'infDPS').map((dps) => lerDps(new Grupo(dps)).codigoNacional),
        ...achar(raiz, 'infPedReg').map((pedido) => lerEvento(new Grupo(pedido)).chave),
      ];
      expect(lidos.length).toBeGreaterThan(0);
      const escritos = texto.match(texto.includes('infDPS') ? /(?<=<cTribNac>)\d+/g : /(?<=<chNFSe>)\w+/g);
      expect([nome, lidos]).toEqual([nome, escritos]);
    }
  });
});
