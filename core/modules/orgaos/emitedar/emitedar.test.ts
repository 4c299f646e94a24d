import { readFileSync } from 'node:fs';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { useInstallation } from '../../../../test/installation.js';
import { CONSULTA, EMISSAO, novoOrgao, PEDIDO } from '../../../../test/orgao.js';
import { JOAO, MARIA } from '../../../../test/town.js';
import { lerCodigoDeBarras } from '../../../formats/febraban/index.js';
import { LIMITES } from './consulta.js';

const erario = useInstallation();

const VEICULO = { ...PEDIDO, renavam: '1099878354', numeroCota: '0', codigoReceita: '111015' };
const erro = (...textos) => ({
  tipoRetorno: 'ERRO',
  messagemRetorno: expect.stringMatching(new RegExp(textos.join('.*'))),
});

async function preparar() {
  const cidade = await erario.town();
  return [cidade, await novoOrgao(cidade)];
}

async function contar(cidade) {
  const { guias, contribuintes } = await cidade.query('{ guias { totalCount } contribuintes { totalCount } }');
  return { guias: guias.totalCount, contribuintes: contribuintes.totalCount };
}

/** As a client written by hand would send it. */
async function enviar(cidade, servico, operacao, campos, codificacao = 'utf8') {
  const corpo = Object.entries(campos).map(([nome, valor]) => `<${nome}>${valor}</${nome}>`);
  const xml = `<S:Envelope xmlns:S="http://schemas.xmlsoap.org/soap/envelope/"><S:Header/><S:Body>
    <ns2:${operacao} xmlns:ns2="http://ws.dar.sefaz.pi.gov.br/">${corpo.join('\n')}</ns2:${operacao}></S:Body></S:Envelope>`;
  const resposta = await cidade.visitor.fetch(`ws/${servico}`, {
    method: 'POST',
    body: Buffer.from(xml, codificacao),
    headers: { SOAPAction: 'outra' },
  });
  return { status: resposta.status, xml: (await resposta.text()).replace(/>\s+</g, '><') };
}

test('a client generated from the WSDLs issues a slip, which a return pays, and which then shows as paid', async () => {
  const [cidade, orgao] = await preparar();
  const emitido = await orgao.pedir();
  const { codigoBarras, numeroControle, linhaDigitavel } = emitido;
  expect(emitido).toMatchObject({ tipoRetorno: 'SUCESSO', numeroDocumento: '99990', numeroControle: '00000001' });
  expect(linhaDigitavel).toMatch(/^(\d{11}-\d ){3}\d{11}-\d$/);
  expect(lerCodigoDeBarras(linhaDigitavel)).toMatchObject({ codigoBarras, valor: 150_025n });
  expect(codigoBarras.endsWith(numeroControle)).toBe(true);
  const boleto = { codigoBarras, numeroControle, numeroDocumento: '99990' };
  expect(await orgao.chamar('consultarDocumentosEmitidos')).toEqual({
    tipoRetorno: 'SUCESSO',
    boleto: [{ ...boleto, pago: false }],
  });

  erario.today('2025-01-21');
  expect(await cidade.pagar({ codigoBarras, valor: '1500.25', pagoEm: '2025-01-20' })).toMatchObject({
    aplicado: '1500.25',
  });
  expect((await orgao.chamar('consultarDocumentosPagos')).boleto).toEqual([
    { ...boleto, pago: true, valorPago: '1.500,25', dataPagamento: '20/01/2025' },
  ]);
  expect((await enviar(cidade, CONSULTA, 'consultarDocumentosPagos', orgao.credenciais)).xml).toContain(
    '<ns2:consultarDocumentosPagosResponse xmlns:ns2="http://ws.dar.sefaz.pi.gov.br/"><return><tipoRetorno>SUCESSO</tipoRetorno>' +
      `<boleto><codigoBarras>${codigoBarras}</codigoBarras><dataPagamento>20/01/2025</dataPagamento><numeroControle>00000001</numeroControle>` +
      '<numeroDocumento>99990</numeroDocumento><pago>true</pago><valorPago>1.500,25</valorPago></boleto></return>',
  );
});

test("each WSDL is the published one at the town's address, and what is answered is valid against it", async () => {
  const [cidade, orgao] = await preparar();
  for (const [servico, operacao, campos] of [
    [EMISSAO, 'solicitarCodigoBarras', PEDIDO],
    [EMISSAO, 'solicitarCodigoBarrasIPVA', PEDIDO],
    [CONSULTA, 'consultarDocumentosEmitidos', {}],
    [CONSULTA, 'consultarDocumentosPorNumeroDocumento', { numeroDocumento: 'x' }],
  ]) {
    const wsdl = String(await cidade.visitor.download(`ws/${servico}?wsdl`));
    const publicado = readFileSync(new URL(`../../../../schema/${servico}.wsdl`, import.meta.url), 'utf8');
    expect(wsdl).toBe(publicado.replace('http://localhost:4000/t/municipio', cidade.address));
    const { xml } = await enviar(cidade, servico, operacao, { ...orgao.credenciais, ...campos });
    const esquema = XsdValidator.fromDoc(XmlDocument.fromString(/<xs:schema.*<\/xs:schema>/s.exec(wsdl)[0]));
    expect(() => esquema.validate(XmlDocument.fromString(/<S:Body>(.*)<\/S:Body>/s.exec(xml)[1]))).not.toThrow();
  }
  await cidade.mutate('alterarMunicipio', { enderecoPublico: 'https://tributos.exemplo.test' });
  expect(String(await cidade.visitor.download(`ws/${EMISSAO}?WSDL`))).toContain(
    `location="https://tributos.exemplo.test/ws/${EMISSAO}"`,
  );
});

test("each query gives the documents that it names, and never another órgão's or town's", async () => {
  const [cidade, orgao] = await preparar();
  const [vizinho, [outraCidade, homonimo]] = [await novoOrgao(cidade, '7', 'Trânsito'), await preparar()];
  const ultimo = '9'.repeat(20);
  const { codigoBarras } = await orgao.pedir({ numeroDocumento: '1' });
  erario.today('2025-01-17');
  const segundo = await orgao.chamar('solicitarCodigoBarrasIPVA', {
    ...VEICULO,
    numeroDocumento: '002',
    cpfCnpjIE: JOAO,
  });
  await orgao.pedir({ numeroDocumento: ultimo, cpfCnpjIE: '12ABC34501DE35', periodoReferencia: '2019/03' });
  await cidade.pagar({ codigoBarras, valor: '1500.25', pagoEm: '2025-01-16' });

  for (const [operacao, parametros, numeros] of [
    ['Emitidos', {}, ['1', '002', ultimo]],
    ['PorNumeroDocumento', { numeroDocumento: '2' }, ['002']],
    ['EmitidosPorNumerosDocumentos', { numerosDocumentos: `[1, 5,, ${ultimo}]` }, ['1', ultimo]],
    ['EmitidosPorCpfCnpjIE', { cpfCnpjIE: MARIA }, ['1']],
    ['EmitidosPorIntervaloData', { dataInicial: '16/01/2025', dataFinal: '17/01/2025' }, ['002', ultimo]],
    ['EmitidosPorPeriodoReferencia', { periodoReferencia: '2025/01' }, ['1', '002']],
    ['EmitidosPorPeriodoReferencia', { periodoReferencia: '201903' }, [ultimo]],
    ['NaoPagos', {}, ['002', ultimo]],
    ['Pagos', {}, ['1']],
    ['PorNumeroControle', { numeroControle: segundo.numeroControle }, ['002']],
    ['PorNumeroControle', { numeroControle: ultimo }, []],
  ]) {
    const respostas = await Promise.all(
      [orgao, vizinho, homonimo].map((um) => um.numeros(`consultarDocumentos${operacao}`, parametros)),
    );
    expect([operacao, ...respostas]).toEqual([operacao, numeros, [], []]);
  }
  for (const outro of [vizinho, homonimo]) {
    const { tokenAcesso } = outro.credenciais;
    expect(await orgao.chamar('consultarDocumentosEmitidos', { tokenAcesso })).toEqual(
      erro('Token de acesso inválido'),
    );
    expect(await outro.pedir({ numeroDocumento: '1', valorTotal: '5' })).toMatchObject({ tipoRetorno: 'SUCESSO' });
  }
  expect((await outraCidade.query('{ documentosDeOrgaos { nodes { valor } } }')).documentosDeOrgaos.nodes).toEqual([
    { valor: '5.00' },
  ]);

  const { documentosPorResposta } = LIMITES;
  LIMITES.documentosPorResposta = 2;
  const respostas = [
    await orgao.numeros('consultarDocumentosEmitidos'),
    await orgao.numeros('consultarDocumentosNaoPagos'),
  ];
  LIMITES.documentosPorResposta = documentosPorResposta;
  expect(respostas).toEqual([expect.stringContaining('mais de 2 documentos'), ['002', ultimo]]);
});

test('a field that is missing or wrong is named with its cause, and nothing is saved', async () => {
  const [cidade, orgao] = await preparar();
  for (const campo of Object.keys({ ...VEICULO, ...orgao.credenciais })) {
    expect(await orgao.chamar('solicitarCodigoBarrasIPVA', { ...VEICULO, [campo]: ' ' })).toMatchObject(
      erro('deve ser preenchido', campo),
    );
  }
  for (const [campo, causa, ...valores] of [
    ['cpfCnpjIE', 'não é um CPF ou CNPJ válido', '11111111111', '52998224726', '00000000000000', '11222333000182'],
    ['cpfCnpjIE', 'apenas números', '529.982.247-25', 'abc'],
    ['cpfCnpjIE', 'Inscrição Estadual', '194000001'],
    ['numeroDocumento', 'número do documento.*inteiro', '12a', '-1', '1'.repeat(21)],
    ['valorTotal', 'valor total.*1.500,25', '1500.25', '1,500.25', '1,234', '0.500', '-1,00', 'dez'],
    ['valorTotal', 'de 0,01 a', '0,00', '1.000.000.000,00'],
    ['dataVencimento', 'vencimento.*dd/mm/aaaa', '2025-01-31', '30/02/2025'],
    ['dataVencimento', 'já passou', '14/01/2025'],
    ['periodoReferencia', 'período de referência.*aaaamm', '202513', '01/2025'],
    ['codigoOrgao', 'órgão.*inteiro', 'abc', '1080'],
    ['codigoOrgao', 'não existe órgão', '109'],
    ['codigoReceita', 'seis dígitos', '11101', '11101a'],
    ['codigoReceita', 'não está entre as receitas', '999999'],
    ['codigoReceita', 'não pertence ao IPVA', '112101'],
    ['renavam', 'de 8 a 11 dígitos', '1234', '123456789012'],
    ['numeroCota', 'de 1 a 3 dígitos', '1000', 'x'],
    ['tokenAcesso', 'Token de acesso inválido', 'TOKEN'],
  ]) {
    for (const valor of valores) {
      expect([valor, await orgao.chamar('solicitarCodigoBarrasIPVA', { ...VEICULO, [campo]: valor })]).toMatchObject([
        valor,
        erro(causa),
      ]);
    }
  }
  for (const [operacao, parametros, causa] of [
    ['EmitidosPorIntervaloData', { dataInicial: '1/1/25', dataFinal: '31/01/2025' }, 'data inicial está inválido'],
    ['EmitidosPorIntervaloData', { dataInicial: '01/01/2025' }, 'data final deve ser preenchido'],
    ['EmitidosPorIntervaloData', { dataInicial: '02/01/2025', dataFinal: '01/01/2025' }, 'anterior à data inicial'],
    ['PorNumeroControle', { numeroControle: 'x' }, 'número de controle.*inteiro'],
    ['EmitidosPorNumerosDocumentos', { numerosDocumentos: '[1, b]' }, 'lista de números'],
    ['EmitidosPorNumerosDocumentos', { numerosDocumentos: '1,'.repeat(1001) }, 'até 1000 números'],
  ]) {
    expect(await orgao.chamar(`consultarDocumentos${operacao}`, parametros)).toEqual(erro(causa));
  }
  expect(await contar(cidade)).toEqual({ guias: 0, contribuintes: 0 });
});

test("the manual's other spellings are understood, and what reaches no operation is a SOAP fault", async () => {
  const [cidade, { credenciais }] = await preparar();
  const { cpfCnpjIE, renavam, ...resto } = { ...VEICULO, ...credenciais };
  const emitido = await enviar(cidade, EMISSAO, 'solicitarCodigoBarrasIPVA', {
    Renavam: renavam,
    cpfCpnjIE: `<![CDATA[${cpfCnpjIE}]]>`,
    ...resto,
  });
  expect(emitido.xml).toContain('SUCESSO');
  for (const [operacao, codificacao] of [
    ['consultarDocumentosNãoPagos', 'latin1'],
    ['consultarDocumentosNãoPagos', 'utf8'],
    ['consultarDocumentosEmitidosPorCpfCpnjIE', 'utf8'],
    ['consultarDocumentosEmitidosPorNumeroDocumento', 'utf8'],
  ]) {
    const { xml } = await enviar(cidade, CONSULTA, operacao, { ...resto, cpfCnpjIE }, codificacao);
    expect(xml).toMatch(new RegExp(`<ns2:${operacao}Response .*<numeroDocumento>99990<`));
  }

  expect(
    await enviar(cidade, EMISSAO, 'solicitarCodigoBarras', {
      ...resto,
      cpfCnpjIE,
      cpfCpnjIE: JOAO,
      numeroDocumento: '&lt;b&gt;',
    }),
  ).toEqual({
    status: 200,
    xml: expect.stringMatching(/<numeroDocumento>&lt;b&gt;<.*valores diferentes.*<tipoRetorno>ERRO</),
  });
  for (const [servico, campos, status, causa] of [
    [CONSULTA, {}, 500, 'não tem a operação'],
    [EMISSAO, { a: '<b>' }, 500, 'malformado'],
    [EMISSAO, { a: 'a'.repeat(2 ** 20) }, 413, 'limite'],
    ['Outro', {}, 404, EMISSAO],
  ]) {
    expect(await enviar(cidade, servico, 'solicitarCodigoBarras', campos)).toEqual({
      status,
      xml: expect.stringMatching(new RegExp(`<faultcode>S:Client<.*${causa}`)),
    });
  }
});

test('asking twice makes one, at once or after the due date; the same number with other data is an error', async () => {
  const [cidade, orgao] = await preparar();
  const respostas = await Promise.all([...'77778989'].map((numeroDocumento) => orgao.pedir({ numeroDocumento })));
  expect(respostas.map(({ tipoRetorno }) => tipoRetorno)).toEqual(Array(8).fill('SUCESSO'));
  expect(new Set(respostas.map(({ codigoBarras }) => codigoBarras)).size).toBe(3);

  erario.today('2025-03-01');
  expect(await orgao.pedir({ numeroDocumento: '7', valorTotal: '1500,25' })).toEqual(respostas[0]);
  expect(await orgao.pedir({ numeroDocumento: '07', valorTotal: '1.500', cpfCnpjIE: JOAO })).toMatchObject(
    erro('já foi usado com outros dados: CPF ou CNPJ, valor total'),
  );
  expect(await contar(cidade)).toEqual({ guias: 3, contribuintes: 1 });
});

test('a replaced token and a deactivated órgão are refused, and twenty wrong tokens hold the address for that órgão alone', async () => {
  const [cidade, orgao] = await preparar();
  const vizinho = await novoOrgao(cidade, '7', 'Trânsito');
  const listar = (tokenAcesso) => orgao.numeros('consultarDocumentosEmitidos', { tokenAcesso });
  const token = await cidade.mutate('trocarTokenDoOrgao', { id: orgao.id }, 'token');
  expect([await listar(orgao.credenciais.tokenAcesso), await listar(token)]).toEqual([
    expect.stringContaining('inválido'),
    [],
  ]);

  for (let erros = 1; erros < 20; erros++) expect(await listar('errado')).toContain('inválido');
  expect(await listar(token)).toContain('tentativas demais');
  expect(await vizinho.numeros('consultarDocumentosEmitidos')).toEqual([]);
  erario.today('2025-01-16');
  expect(await listar(token)).toEqual([]);

  await cidade.mutate('salvarOrgao', { ...orgao.dados, id: orgao.id, ativo: false });
  expect(await listar(token)).toContain('desativado');
});
