import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { JOAO, MARIA } from '../../../test/town.js';
import { enquadrar } from './enquadrar.js';

// Today is 15/01/2025.
const erario = useInstallation();

const ENDERECO = { logradouro: 'Rua do Comércio', numero: '10', bairro: 'Centro', cep: '68005-000' };
const NOVA = {
  cpfCnpj: OFICINA,
  nome: 'Oficina Tapajós Ltda',
  abertura: '2020-01-01',
  endereco: ENDERECO,
  servicos: [{ item: '14.01' }],
};

const abrir = (town, dados = {}, selecao = 'id inscricao') =>
  town.mutate('abrirEmpresa', { ...NOVA, ...dados }, `empresa { ${selecao} }`);
const ler = async (town, { id }, selecao) => (await town.query(`{ empresa(id: "${id}") { ${selecao} } }`)).empresa;
const recusa = (promessa, ...args) => expect(promessa).rejects.toMatchObject(refusal(...args));
const pessoa = async (town, cpfCnpj, nome) =>
  (await town.mutate('cadastrarContribuinte', { cpfCnpj, nome }, 'contribuinte { id }')).id;

describe('opening an inscrição', () => {
  test('registers its holder, takes the next free number, and stores codes in one spelling', async () => {
    const town = await erario.town();
    await abrir(town, { cpfCnpj: HOSPITAL, inscricao: '000.1' });
    const dados = {
      cnaes: ['4520-0/01', '111301', '4520001'],
      servicos: [{ item: '7.02', codigoNacional: '07.02.02' }, { item: '1401' }],
      telefone: '(93) 3522-1000',
    };
    const selecao = `inscricao tipo telefone endereco { cep municipio } contribuinte { nome }
      atividades { comMascara descricao } servicos { item codigoNacional }`;
    expect(await abrir(town, dados, selecao)).toEqual({
      inscricao: '2',
      tipo: 'EMPRESA',
      telefone: '9335221000',
      endereco: { cep: '68005000', municipio: '1506807' },
      contribuinte: { nome: 'Oficina Tapajós Ltda' },
      atividades: [
        { comMascara: '4520-0/01', descricao: expect.stringMatching(/manutenção e reparação mecânica/i) },
        { comMascara: '0111-3/01', descricao: expect.stringMatching(/arroz/i) },
      ],
      servicos: [
        { item: '07.02', codigoNacional: '070202' },
        { item: '14.01', codigoNacional: null },
      ],
    });
  });

  test('is refused with the field at fault, and leaves nothing behind', async () => {
    const town = await erario.town();
    for (const [dados, campo, texto] of [
      [{ cnaes: ['9999999'] }, 'cnaes', 'não é uma subclasse'],
      [{ servicos: [{ item: '7.1' }] }, 'servicos', 'não é um subitem'],
      [{ servicos: [{ item: '07.02', codigoNacional: '140101' }] }, 'servicos', 'Use 070201, 070202'],
      [{ tipo: 'AUTONOMO' }, 'tipo', 'um autônomo, CPF'],
      [{ tipo: 'DE_FORA' }, 'endereco.municipio', 'de quem é de fora'],
      [{ endereco: { ...ENDERECO, municipio: '1501402' } }, 'endereco.municipio', 'não fica em Santarém'],
      [{ abertura: '2025-01-16' }, 'abertura', 'ainda não chegou'],
      [{ inscricao: '000' }, 'inscricao', 'não só zeros'],
      [{ nome: ' ' }, 'nome', 'está vazio'],
      [{ autorizadaDesde: '2024-01-01', servicos: [] }, 'servicos', 'ao menos um serviço'],
      [{ autorizadaDesde: '2024-01-01', endereco: { logradouro: 'Rua A' } }, 'endereco.bairro', 'bairro e CEP'],
      [{ cpfCnpj: MARIA, enquadramento: { regime: 'MEI' } }, 'regime', 'quem tem CNPJ'],
      [{ enquadramento: { regime: 'ESTIMATIVA' } }, 'baseEstimada', 'maior que zero'],
    ])
      await recusa(abrir(town, dados), 'ENTRADA_INVALIDA', texto, campo);
    expect(await town.query('{ empresas { totalCount } contribuintes { totalCount } }')).toEqual({
      empresas: { totalCount: 0 },
      contribuintes: { totalCount: 0 },
    });
  });

  test('happens once for a number, however it is written and however many ask at once', async () => {
    const town = await erario.town();
    const tentativas = await Promise.allSettled([1, 2, 3].map(() => abrir(town, { inscricao: '12.345-6' })));
    expect(tentativas.map(({ reason }) => reason?.code).sort()).toEqual(['CONFLITO', 'CONFLITO', undefined]);
    await recusa(
      abrir(town, { cpfCnpj: HOSPITAL, inscricao: '00123456' }),
      'CONFLITO',
      '12.345-6 já existe',
      'inscricao',
    );
    await recusa(abrir(town), 'CONFLITO', 'já tem a inscrição 12.345-6', 'cpfCnpj');
    const { id } = await abrir(town, { outroEstabelecimento: true });
    await recusa(town.mutate('alterarEmpresa', { id, inscricao: '123456' }), 'CONFLITO', 'já existe');
  });

  test('at the counter may record the Simples, but not what the town decides', async () => {
    const atendente = await (await erario.town()).as('atendente');
    await recusa(abrir(atendente, { enquadramento: { regime: 'NORMAL', substituto: true } }), 'SEM_PERMISSAO');
    const aberta = await abrir(
      atendente,
      { enquadramento: { regime: 'SIMPLES' } },
      'id enquadramento { inicio anexo }',
    );
    expect(aberta.enquadramento).toEqual({ inicio: '2020-01-01', anexo: 'III' });
    await recusa(
      atendente.mutate('enquadrarEmpresa', { empresaId: aberta.id, inicio: '2025-01-01', regime: 'MEI' }),
      'SEM_PERMISSAO',
    );
  });
});

test('a change keeps what it omits, clears what is null, and does not undo another that it never saw', async () => {
  const town = await erario.town();
  const contadorId = await pessoa(town, JOAO, 'João Contador');
  const { id, versao } = await abrir(
    town,
    { nomeFantasia: 'Tapajós', email: 'a@exemplo.test', contadorId },
    'id versao',
  );
  await town.mutate('alterarEmpresa', { id, versao, email: null });
  await recusa(
    town.mutate('alterarEmpresa', { id, versao, email: 'b@exemplo.test' }),
    'CONFLITO',
    'Outra pessoa alterou "E-mail"',
  );
  await town.mutate('alterarEmpresa', { id, versao, crcDoContador: 'PA-123' });
  expect(
    await ler(town, { id }, 'nomeFantasia email crcDoContador contador { clientesDeContabilidade { totalCount } }'),
  ).toEqual({
    nomeFantasia: 'Tapajós',
    email: null,
    crcDoContador: 'PA-123',
    contador: { clientesDeContabilidade: { totalCount: 1 } },
  });
});

test('only an active and authorised inscrição issues, and a closing in the past leaves its notes alone', async () => {
  const town = await erario.town();
  const oficina = await abrir(town);
  const mudar = (ato, mais = {}) => town.mutate(ato, { empresaId: oficina.id, motivo: 'Processo 1', ...mais });
  await expect(emitir(town, oficina)).rejects.toThrow('não está autorizada');
  await town.mutate('autorizarNfse', { empresaId: oficina.id });
  const nota = await emitir(town, oficina);
  await mudar('suspenderEmpresa');
  await expect(emitir(town, oficina)).rejects.toThrow('está suspensa');
  await recusa(mudar('suspenderEmpresa'), 'OPERACAO_RECUSADA', 'está suspensa');
  await recusa(mudar('baixarEmpresa', { encerramento: '2019-12-31' }), 'ENTRADA_INVALIDA', 'antes do início');
  await mudar('baixarEmpresa', { encerramento: '2024-12-31' });
  await expect(emitir(town, oficina)).rejects.toThrow('está baixada');
  expect((await town.query(`{ nfse(id: "${nota.id}") { situacao } }`)).nfse.situacao).toBe('NORMAL');
  await mudar('reativarEmpresa');
  expect(await ler(town, oficina, 'situacao encerramento')).toEqual({ situacao: 'ATIVA', encerramento: null });
  await emitir(town, oficina);
  await mudar('desautorizarNfse');
  await expect(emitir(town, oficina)).rejects.toThrow('não está autorizada');
});

test('a regime holds from its date for new notes, never for issued ones, and its history outlives it', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  const enquadrar = (dados) =>
    town.mutate(
      'enquadrarEmpresa',
      { empresaId: oficina.id, ...dados },
      'empresa { enquadramentos { id regime anexo } }',
    );
  const antes = await emitir(town, oficina);
  await enquadrar({ inicio: '2025-01-01', regime: 'SIMPLES', anexo: 'IV' });
  const { enquadramentos } = await enquadrar({
    inicio: '2025-01-01',
    regime: 'ESTIMATIVA',
    anexo: 'IV',
    baseEstimada: '5000.00',
  });
  expect(enquadramentos).toMatchObject([{ regime: 'ESTIMATIVA', anexo: null }]);
  expect((await emitir(town, oficina)).recolhimento).toBe('ESTIMATIVA');
  expect((await town.query(`{ nfse(id: "${antes.id}") { recolhimento } }`)).nfse.recolhimento).toBe('PRESTADOR');

  await town.mutate('excluirEnquadramento', { id: enquadramentos[0].id, motivo: 'Engano' });
  expect((await emitir(town, oficina)).recolhimento).toBe('PRESTADOR');
  const { historico } = await ler(
    town,
    oficina,
    'historico { nodes { ato { descricao } campos { rotulo antes depois } } }',
  );
  expect(historico.nodes.map(({ ato }) => ato.descricao).slice(0, 3)).toEqual([
    'Exclusão de regime',
    'Mudança de regime',
    'Mudança de regime',
  ]);
  expect(historico.nodes[1].campos).toContainEqual({
    rotulo: 'Regime',
    antes: 'Simples Nacional',
    depois: 'Estimativa',
  });
});

test('a benefit counts between its dates, and is not granted twice over', async () => {
  const town = await erario.town();
  const oficina = await empresa(town);
  const reducao = {
    empresaId: oficina.id,
    tipo: 'REDUCAO_DA_BASE',
    item: '14.01',
    percentual: '40',
    inicio: '2025-01-01',
    fundamento: 'Lei 1',
  };
  const conceder = (mais = {}) =>
    town.mutate('concederBeneficioFiscal', { ...reducao, ...mais }, 'empresa { beneficios { id } }');
  await recusa(conceder({ percentual: '100' }), 'ENTRADA_INVALIDA', 'isenção', 'percentual');
  await recusa(conceder({ tipo: 'SUSPENSAO_JUDICIAL' }), 'ENTRADA_INVALIDA', 'Processo', 'processo');
  const [{ id }] = (await conceder()).beneficios;
  await recusa(conceder({ item: null, inicio: '2026-01-01' }), 'CONFLITO', 'desde 01/01/2025');
  // 5% of 60% of R$ 1.000,00.
  expect((await emitir(town, oficina)).iss).toBe('30.00');
  const encerrar = (fim) =>
    town.mutate('encerrarBeneficioFiscal', { id, fim, motivo: 'Revogado' }, 'empresa { beneficios { fim } }');
  expect((await encerrar('2025-01-14')).beneficios).toEqual([{ fim: '2025-01-14' }]);
  expect((await emitir(town, oficina)).iss).toBe('50.00');
  await recusa(encerrar('2025-06-30'), 'ENTRADA_INVALIDA', 'já termina');
  expect((await encerrar('2024-12-31')).beneficios).toEqual([]);
});

test('a Simples company, or a proxy with the power, declares its own revenue', async () => {
  const town = await erario.town();
  const oficina = await empresa(town, { enquadramento: { regime: 'simples', anexo: 'III' } });
  const hospital = await empresa(town, { cpfCnpj: HOSPITAL });
  const [dona, contador] = [await titular(town, OFICINA), await town.cidadao('contador@exemplo.test')];
  const declarar = (quem, meses, { id } = oficina) =>
    quem.mutate('declararFaturamento', { empresaId: id, meses }, 'empresa { faturamentos { mes receita folha } }');
  const dezembro = { mes: '2024-12', receita: '30000.00' };
  await declarar(dona, [{ ...dezembro, receita: '1.00', folha: '9000.00' }]);
  await recusa(declarar(dona, [dezembro], hospital), 'NAO_ENCONTRADO');
  await recusa(declarar(town, [dezembro], hospital), 'OPERACAO_RECUSADA', 'Simples');
  await recusa(
    declarar(dona, [
      { ...dezembro, mes: '2024-11' },
      { ...dezembro, mes: '2025-02' },
    ]),
    'ENTRADA_INVALIDA',
    '02/2025',
  );
  await outorgar(dona, 'contador@exemplo.test', contador, { poderes: ['cadastro'] });
  await recusa(declarar(contador, [dezembro]), 'SEM_PERMISSAO');
  await outorgar(dona, 'contador@exemplo.test', contador, { poderes: ['empresas'] });
  expect((await declarar(contador, [dezembro])).faturamentos).toEqual([{ ...dezembro, folha: '9000.00' }]);
});

test('partners are kept with their dates, and a merge tells of them', async () => {
  const town = await erario.town();
  const { id: empresaId, contribuinteId } = await empresa(town);
  const [maria, joao] = [await pessoa(town, MARIA, 'Maria'), await pessoa(town, JOAO, 'João')];
  const definir = async (desde, ...partes) => {
    const socios = partes.map(([id, participacao]) => ({ contribuinteId: id, participacao }));
    const depois = await town.mutate(
      'definirSocios',
      { empresaId, desde, socios },
      'empresa { socios { contribuinte { nome } participacao inicio fim } }',
    );
    return depois.socios.map(
      ({ contribuinte, participacao, inicio, fim }) => `${contribuinte.nome} ${participacao} ${inicio} ${fim}`,
    );
  };
  await recusa(definir('2020-01-01', [maria, '60'], [joao, '40.01']), 'ENTRADA_INVALIDA', 'somam 100,01%');
  await recusa(definir('2020-01-01', [contribuinteId, '100']), 'ENTRADA_INVALIDA', 'de si mesma');
  await definir('2020-01-01', [maria, '60'], [joao, '40']);
  await definir('2023-03-01', [maria, '60.0'], [joao, '3']);
  expect(await definir('2023-03-01', [maria, '60'], [joao, '30'])).toEqual([
    'Maria 60 2020-01-01 null',
    'João 40 2020-01-01 2023-02-28',
    'João 30 2023-03-01 null',
  ]);
  await recusa(definir('2022-01-01', [maria, '100']), 'ENTRADA_INVALIDA', 'já mudaram em 01/03/2023');

  const avisos = async (principal, duplicado) =>
    (await town.query(`{ simularUnificacao(principalId: "${principal}", duplicadoId: "${duplicado}") { avisos } }`))
      .simularUnificacao.avisos;
  expect(await avisos(maria, joao)).toContainEqual(expect.stringContaining('sócios de uma mesma empresa'));
  expect(await avisos(maria, contribuinteId)).toContainEqual(
    expect.stringContaining('tem inscrição no cadastro econômico'),
  );
});

test('the list and the search box find an inscrição by what staff know of it', async () => {
  const town = await erario.town();
  await abrir(town, {
    inscricao: '10.200-3',
    nomeFantasia: 'Mecânica do Zé',
    cnaes: ['4520001'],
    enquadramento: { regime: 'SIMPLES' },
  });
  const hospital = await abrir(town, {
    cpfCnpj: HOSPITAL,
    nome: 'Hospital São Camilo',
    inscricao: '9',
    servicos: [{ item: '4.03' }],
  });
  await town.mutate('enquadrarEmpresa', {
    empresaId: hospital.id,
    inicio: '2024-01-01',
    regime: 'NORMAL',
    substituto: true,
  });
  await town.mutate('enquadrarEmpresa', { empresaId: hospital.id, inicio: '2025-02-01', regime: 'SIMPLES' });
  await town.mutate('suspenderEmpresa', { empresaId: hospital.id, motivo: 'Obra' });
  const achar = async (args, quem = town) =>
    (await quem.query(`{ empresas(${args}) { nodes { inscricao } } }`)).empresas.nodes.map(
      ({ inscricao }) => inscricao,
    );
  for (const filtro of [
    'busca: "tapajos oficina"',
    'busca: "ZE mecanica"',
    'busca: "11.222"',
    'busca: "0102003"',
    'regime: SIMPLES',
    'substituto: false',
    'cnae: "4520-0/01"',
  ])
    expect([filtro, await achar(`filtro: { ${filtro} }`)]).toEqual([filtro, ['10.200-3']]);
  for (const filtro of ['regime: NORMAL', 'substituto: true', 'situacao: SUSPENSA', 'item: "4.03"'])
    expect([filtro, await achar(`filtro: { ${filtro} }`)]).toEqual([filtro, ['9']]);
  expect(await achar('ordem: INSCRICAO')).toEqual(['9', '10.200-3']);
  expect(await achar('ordem: NOME', await titular(town, HOSPITAL))).toEqual(['9']);

  const atendente = await town.as('atendente');
  const { buscar } = await atendente.query('{ buscar(texto: "102003") { grupos { tipo achados { titulo exato } } } }');
  expect(buscar.grupos).toEqual([
    { tipo: 'empresa', achados: [{ titulo: 'Oficina Tapajós Ltda (Mecânica do Zé)', exato: true }] },
  ]);
  const { consultas } = await town.query(
    `{ consultas(filtro: { autorId: "${atendente.tokenId}" }) { nodes { sujeitos { nome } } } }`,
  );
  expect(consultas.nodes).toEqual([{ sujeitos: [{ nome: 'Oficina Tapajós Ltda' }] }]);
});

describe('importing a spreadsheet', () => {
  const CABECALHO =
    'Inscrição;CNPJ;Razão social;Data de abertura;Rua;Bairro;CEP;CNAE;Itens da LC 116;Regime;Emite NFS-e desde;Situação;Tipo;Cidade';
  const DA_OFICINA = `00.123-4;11.222.333/0001-81;Oficina Tapajós;02/03/2020;Rua A;Centro;68005-000;4520-0/01, 111301;14.01,7.02;Simples Nacional;01/01/2024;;;Santarém`;
  const DA_MARIA = `77;${MARIA};Maria;01/02/2021;;;;;4,01;;;;;`;
  const DE_BELEM = `78;${HOSPITAL};Hospital;01/02/2021;Av. B;;;;07.02.02;;;;De fora;Belém/PA`;
  const importar = async (town, linhas, mais = {}) =>
    town.run(
      'importarEmpresas',
      { arquivoId: await town.upload([CABECALHO, ...linhas].join('\n')), ...mais },
      'importacao { criados alterados inalterados rejeitados }',
    );
  const cadastro = async (town) =>
    (
      await town.query(`{ empresas(ordem: INSCRICAO) { nodes { id inscricao tipo situacao versao cnaes autorizadaDesde
      endereco { municipio } servicos { item codigoNacional } enquadramentos { inicio regime } } } }`)
    ).empresas.nodes;

  test('writes what its dry run said, and nothing when it is run again', async () => {
    const town = await erario.town();
    const linhas = [DA_OFICINA, DA_MARIA, DE_BELEM];
    const previsto = { criados: 3, alterados: 0, inalterados: 0, rejeitados: 0 };
    expect([(await importar(town, linhas, { simular: true })).importacao, await cadastro(town)]).toEqual([
      previsto,
      [],
    ]);
    expect((await importar(town, linhas)).importacao).toEqual(previsto);
    const importado = await cadastro(town);
    expect(importado).toMatchObject([
      { inscricao: '77', tipo: 'AUTONOMO', endereco: null, servicos: [{ item: '04.01' }], enquadramentos: [] },
      { tipo: 'DE_FORA', endereco: { municipio: '1501402' }, servicos: [{ item: '07.02', codigoNacional: '070202' }] },
      {
        inscricao: '00.123-4',
        cnaes: ['4520001', '0111301'],
        servicos: [{ item: '14.01' }, { item: '07.02' }],
        autorizadaDesde: '2024-01-01',
        enquadramentos: [{ inicio: '2020-03-02', regime: 'SIMPLES' }],
      },
    ]);
    expect((await importar(town, linhas)).importacao).toEqual({ ...previsto, criados: 0, inalterados: 3 });
    expect(await cadastro(town)).toEqual(importado);
    expect((await emitir(town, importado[2])).recolhimento).toBe('SIMPLES');
  });

  test('finds an inscrição under another mask, erases nothing, and warns of a new regime or standing', async () => {
    const town = await erario.town();
    await importar(town, [DA_OFICINA]);
    const linha = `1234;${OFICINA};Oficina Tapajós;02/03/2020;;;;;;normal;;suspensa;;`;
    const { importacao, ocorrencias } = await importar(town, [linha]);
    expect(importacao.alterados).toBe(1);
    expect(ocorrencias.map(({ mensagem }) => mensagem)).toEqual([
      'A inscrição 00.123-4 passa de ativa a suspensa.',
      'A inscrição 00.123-4 fica no regime Normal desde 01/01/2025. As notas já emitidas não são recalculadas.',
    ]);
    expect(await cadastro(town)).toMatchObject([
      {
        inscricao: '00.123-4',
        cnaes: ['4520001', '0111301'],
        autorizadaDesde: '2024-01-01',
        enquadramentos: [{}, { regime: 'NORMAL' }],
      },
    ]);
    expect((await importar(town, [linha])).importacao.inalterados).toBe(1);
  });

  test('rejects a categoria of ISS fixo that the town lacks, as the form does, naming those that it has', async () => {
    const town = await erario.town();
    const planilha = [
      'Inscrição;CNPJ;Razão social;Data de abertura;Regime;Categoria',
      `1;${MARIA};Maria;01/02/2021;fixo;NIVEL SUPERIOR`,
      `2;${HOSPITAL};Clínica;01/02/2021;fixo;Médico`,
    ];
    const { importacao, ocorrencias } = await importar(town, [], { arquivoId: await town.upload(planilha.join('\n')) });
    const mensagem = expect.stringMatching(
      /a categoria "Médico". Use uma destas: (?=.*Nível superior)(?=.*Nível médio)(?=.*Demais)/,
    );
    expect(importacao).toMatchObject({ criados: 1, rejeitados: 1 });
    expect(ocorrencias).toMatchObject([{ referencia: 'Linha 3', campo: 'categoria', mensagem }]);
    const [{ id: empresaId }] = await cadastro(town);
    const pedido = { empresaId, inicio: '2025-01-01', regime: 'fixo', categoria: 'Médico' };
    await expect(town.act((act) => enquadrar(act, pedido))).rejects.toMatchObject({ message: mensagem });
  });

  test('leaves out each bad row with its column and cause, and keeps the rest', async () => {
    const town = await erario.town();
    await abrir(town, { inscricao: '500' });
    const { importacao, ocorrencias, arquivos } = await importar(town, [
      DA_MARIA,
      DA_MARIA.replace('77', '0.77'),
      DA_MARIA.replace('77', '0500'),
      DA_MARIA.replace('77', '80').replace('4,01', '7,1'),
      DE_BELEM.replace('Belém/PA', 'Belém'),
      DE_BELEM.replace(';De fora', 'baixada;De fora'),
    ]);
    expect(importacao).toEqual({ criados: 1, alterados: 0, inalterados: 0, rejeitados: 5 });
    expect(ocorrencias.map(({ referencia, campo, mensagem }) => `${referencia} ${campo}: ${mensagem}`)).toEqual(
      [
        'Linha 3 inscricao: A inscrição 0.77 já veio na linha 2',
        'Linha 4 cpf_cnpj: A inscrição 500 é de Oficina Tapajós Ltda',
        'Linha 5 servicos: "7,1" não é um subitem',
        'Linha 6 municipio: "Belém" é o nome de mais de um município',
        'Linha 7 encerramento: Uma inscrição baixada precisa da data',
      ].map((inicio) => expect.stringContaining(inicio)),
    );
    expect(String(await town.download(arquivos['rejeitados.csv']))).toContain('já veio na linha 2');
  });
});
