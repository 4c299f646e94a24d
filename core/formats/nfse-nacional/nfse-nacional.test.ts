import { gzipSync } from 'node:zlib';
import { CLIENTE, evento, nota, PRESTADOR, REMETENTE } from '../../../test/adn/notas.js';
import { Repositorio } from '../../../test/adn/repositorio.js';
import { EVENTOS, NOTAS } from '../../../test/adn/variedade.js';
import { assinante } from '../../../test/signatarios.js';
import { assinarElemento } from '../xmldsig/index.js';
import { compactar, descompactar, escreverEvento, escreverNfse, lerDocumentoNacional } from './index.js';

const xmlDe = (nome) => escreverNfse(REMETENTE, NOTAS[nome]);
const ler = (xml) => lerDocumentoNacional(Buffer.from(xml));

test('the repository takes a note of every kind, each with its own series and number', async () => {
  const [repositorio, prefeitura] = [new Repositorio(), await assinante(CLIENTE.cpfCnpj)];
  const receber = (xml) =>
    repositorio.receber(assinarElemento(xml, / Id="(\w+)"/.exec(xml)[1], prefeitura, 'rsa-sha256')).erros;
  const velha = nota({ numero: 999 });
  const aviso = evento('substituicao', velha, { chaveDaSubstituta: NOTAS['a replacement'].chave });
  expect(receber(xmlDe('a replacement'))).toEqual(['E1308']);
  expect([receber(escreverNfse(REMETENTE, velha)), receber(escreverEvento(REMETENTE, aviso))]).toEqual([[], []]);
  expect(Object.keys(NOTAS).flatMap((nome) => receber(xmlDe(nome)).map((codigo) => `${nome}: ${codigo}`))).toEqual([]);
});

test.each([
  ['three fields', '<toma><CPF>52998224725</CPF><xNome>NAO INFORMADO</xNome></toma>'],
  ['three fields', '<dhProc>2025-01-10T10:00:00-03:00</dhProc>'],
  ['three fields', '<serie>49999</serie><nDPS>1</nDPS>'],
  ['RPS 7 of series 1', '<serie>1</serie><nDPS>7</nDPS>'],
  ['RPS 7 of series A1', '<xOutInf>RPS 7, série A1</xOutInf>'],
  ['an export', '<tribISSQN>3</tribISSQN><cPaisResult>US</cPaisResult>'],
  ['a suspension by a court', '<tpSusp>1</tpSusp><nProcesso>000000000000012345620248140051</nProcesso>'],
  ['Simples above the sublimit', '<vTotTribFed>100.00</vTotTribFed><vTotTribEst>0.00</vTotTribEst><vTotTribMun>50.00<'],
  // 1.000 less 150 of discounts, 45 of ISS and 171,50 of federal taxes.
  ['discounts and withholdings', '<vISSQN>45.00</vISSQN><vTotalRet>216.50</vTotalRet><vLiq>633.50</vLiq>'],
  ['a professional with INSS withheld', 'Retenções não abatidas do valor líquido: R$ 110,00'],
  ['an intermediary with no address', 'Intermediário: 60.316.817/0001-03'],
  ['odd characters', "<xLgr>Av. D'Ávila - O</xLgr><nro>S/N</nro>"],
  ['an avulsa', '<cStat>103</cStat>'],
  ['IBS and CBS in 2026', '<vTotNF>1000.00</vTotNF>'],
  ['IBS and CBS in 2027', '<vTotNF>1009.50</vTotNF>'],
  ['IBS and CBS not worked out', 'do CST 200, classificação 200002</xOutInf><DPS'],
  ['IBS and CBS not worked out', '<CST>200</CST><cClassTrib>200002</cClassTrib>'],
])('a note with %s says %s', (nome, trecho) => {
  expect(xmlDe(nome)).toContain(trecho);
});

test('a provider with no CEP cannot be written, and is told so', () => {
  const semCep = nota({ prestador: { ...PRESTADOR, endereco: null } });
  expect(() => escreverNfse(REMETENTE, semCep)).toThrow('Complete o cadastro');
});

test.each(Object.keys(NOTAS))('a note with %s reads back with what decides its tax', (nome) => {
  const { chave, numero, emitidaEm, substitui, teor } = NOTAS[nome];
  const { item, valorServicos, discriminacao, tomador, competencia } = teor.dps;
  const { exigibilidade, municipioDeIncidencia, retencao, acimaDoSublimite, regime, base, iss, aliquota, ibsCbs } =
    teor.tributacao;
  expect(ler(xmlDe(nome))).toMatchObject({
    ...{ chave, numero, emitidaEm, ambiente: 'producao', chaveDaSubstituida: substitui?.chave ?? null },
    teor: {
      prestador: { cpfCnpj: teor.prestador.cpfCnpj, nome: teor.prestador.nome },
      dps: {
        ...{ item, valorServicos, discriminacao, competencia: expect.stringContaining(competencia.slice(0, 7)) },
        tomador: tomador && { cpfCnpj: tomador.cpfCnpj, nome: tomador.nome },
      },
      tributacao: {
        ...{ exigibilidade, municipioDeIncidencia, retencao, acimaDoSublimite, ibsCbs: ibsCbs?.cbs ? ibsCbs : null },
        ...(exigibilidade === 'exigivel' ? { regime, base, iss, aliquota } : { iss: 0n }),
      },
    },
  });
});

test('every event reads back as itself', () => {
  for (const escrito of EVENTOS) {
    const { tipo, chave, ocorridoEm } = escrito;
    expect(ler(escreverEvento(REMETENTE, escrito))).toMatchObject({ tipo: 'evento', evento: tipo, chave, ocorridoEm });
  }
  const contestacao = evento('contestacao_do_tomador', nota(), { motivo: 'duplicidade', justificativa: 'Já paguei' });
  expect(ler(escreverEvento(REMETENTE, contestacao))).toMatchObject({
    motivo: 'duplicidade',
    justificativa: 'Nota em duplicidade: Já paguei',
  });
});

test('a note that its customer issued has the customer in `emit`', () => {
  const { teor } = ler(
    xmlDe('three fields')
      .replace('<tpEmit>1', '<tpEmit>2')
      .replace(/<prest><CNPJ>\w+<\/CNPJ>/, '<prest><NIF>9</NIF>'),
  );
  expect([teor.prestador.nif, teor.prestador.cpfCnpj, teor.dps.tomador.cpfCnpj]).toEqual([
    '9',
    null,
    PRESTADOR.cpfCnpj,
  ]);
});

test.each([
  ['?>', '?><!DOCTYPE NFSe [<!ENTITY a "b">]>', 'DOCTYPE'],
  ['</NFSe>', '', 'malformado'],
  ['sped.fazenda', 'outra', 'não é um documento do padrão nacional'],
  ['Id="NFS', 'Id="', 'chave de acesso'],
  ['<vServ>1000.00', '<vServ>1.000,00', '"1.000,00" não é um valor de vServPrest/vServ'],
  ['<vISSQN>50.00', '<vISSQN>-50.00', 'vISSQN'],
  ['<vISSQN>50.00', '<vISSQN>5000.00', 'passa do valor do serviço'],
  ['<dCompet>2025-01-10', '<dCompet>2025-02-30', 'dCompet'],
  ['<dhProc>2025-01', '<dhProc>2025-13', 'dhProc'],
  ['<tpRetISSQN>1', '<tpRetISSQN>7', 'tpRetISSQN'],
  ['<tpAmb>1</tpAmb>', '', 'Falta tpAmb'],
  ['<CPF>52998224725', '<CPF>52998224726', 'CPF'],
])('a document with %s turned into %s is refused with the cause', (de, para, causa) => {
  expect(() => ler(xmlDe('three fields').replace(de, para))).toThrow(causa);
});

test('only gzip is opened, and only so far', () => {
  expect(descompactar(compactar('<ação/>')).toString()).toBe('<ação/>');
  expect(() => descompactar(btoa('<a/>'))).toThrow('não está em gzip');
  expect(() => descompactar(gzipSync(Buffer.alloc(5 * 2 ** 20)).toString('base64'))).toThrow('passa de 4 MB');
});
