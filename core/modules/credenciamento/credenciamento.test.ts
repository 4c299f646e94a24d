import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { emitir, empresa, enderecoEm, HOSPITAL, OFICINA } from '../../../test/iss.js';
import { useMail } from '../../../test/mail.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { MARIA } from '../../../test/town.js';
import { inscricaoDeOficio } from '../empresas/index.js';

const erario = useInstallation();
const smtp = useMail(erario);

const [SANTAREM, BELEM] = ['1506807', '1501402'];
const DAQUI = {
  tipo: 'EMPRESA',
  cpfCnpj: OFICINA,
  nome: 'Oficina Nova Ltda',
  abertura: '2024-06-01',
  endereco: enderecoEm(SANTAREM),
  servicos: [{ item: '14.01' }],
  emitirNfse: true,
};

const pedir = (conta, dados = {}) =>
  conta.mutate('pedirInscricao', { ...DAQUI, ...dados }, 'credenciamento { id situacao qualidade empresa { id } }');
const recusa = (promessa, ...args) => expect(promessa).rejects.toMatchObject(refusal(...args));
const empresasDe = async (quem, selecao = 'id') =>
  (await quem.query(`{ empresas { nodes { ${selecao} } } }`)).empresas.nodes;

test('one approval takes a new company from an account to its first note', async () => {
  const town = await erario.town();
  const [conta, atendente] = [await town.cidadao('nova@exemplo.test'), await town.as('atendente')];
  const envio = await conta.fetch('arquivos?finalidade=credenciamento&nome=contrato.pdf', {
    method: 'POST',
    body: '%PDF-1.7 contrato',
  });
  const { id } = await pedir(conta, { regime: 'SIMPLES', arquivoId: (await envio.json()).id });
  await conta.mutate('solicitarVinculo', { cpfCnpj: OFICINA, qualidade: 'ADMINISTRADOR' });
  expect((await town.query('{ contribuintes { totalCount } }')).contribuintes.totalCount).toBe(0);
  const { credenciamentos } = await atendente.query(
    '{ credenciamentos(filtro: { situacao: PENDENTE, busca: "11.222" }) { nodes { documento { url } } } }',
  );
  expect(String(await atendente.download(credenciamentos.nodes[0].documento.url))).toBe('%PDF-1.7 contrato');

  await recusa(conta.mutate('aprovarCredenciamento', { id }), 'SEM_PERMISSAO');
  const semVinculos = await town.as('admin', ['credenciamentos.decidir']);
  await recusa(semVinculos.mutate('aprovarCredenciamento', { id }), 'SEM_PERMISSAO', 'representacao.gerir');
  await atendente.mutate('aprovarCredenciamento', { id });
  await recusa(atendente.mutate('aprovarCredenciamento', { id }), 'OPERACAO_RECUSADA', 'já foi decidido');

  const [dela] = await empresasDe(conta);
  expect((await emitir(conta, dela)).recolhimento).toBe('SIMPLES');
  expect((await smtp.next('nova@exemplo.test')).text).toContain('A inscrição municipal é 1.');
  expect((await town.query('{ vinculos { nodes { situacao } } }')).vinculos.nodes).toEqual([{ situacao: 'ATIVO' }]);
});

test('knowing a CNPJ tells nothing of it and changes nothing in it', async () => {
  const town = await erario.town();
  const oficina = await empresa(town, { autorizadaDesde: null });
  const cadastro = () => empresasDe(town, 'versao contribuinte { nome }');
  const antes = await cadastro();
  const [curioso, outro] = [await town.cidadao('curioso@exemplo.test'), await town.cidadao('outro@exemplo.test')];
  const [{ id, ...conhecido }, desconhecido] = [await pedir(curioso), await pedir(curioso, { cpfCnpj: HOSPITAL })];
  expect([conhecido, desconhecido]).toMatchObject(
    Array(2).fill({ situacao: 'PENDENTE', qualidade: 'ADMINISTRADOR', empresa: null }),
  );
  await recusa(curioso.mutate('pedirAutorizacaoDeNfse', { empresaId: oficina.id }), 'NAO_ENCONTRADO');
  await recusa(pedir(curioso), 'CONFLITO', 'em análise');
  expect((await pedir(outro)).situacao).toBe('PENDENTE');
  await recusa(outro.mutate('retirarCredenciamento', { id }), 'NAO_ENCONTRADO');

  await town.mutate('recusarCredenciamento', { id, motivo: 'Falta o contrato social' });
  await curioso.mutate('retirarCredenciamento', { id: desconhecido.id });
  expect((await smtp.next('curioso@exemplo.test')).text).toContain('Motivo: Falta o contrato social');
  expect((await curioso.query('{ credenciamentos { nodes { situacao resposta } } }')).credenciamentos.nodes).toEqual([
    { situacao: 'RETIRADO', resposta: null },
    { situacao: 'RECUSADO', resposta: 'Falta o contrato social' },
  ]);
  expect([await cadastro(), await empresasDe(curioso)]).toEqual([antes, []]);
});

test('an inscrição that exists is completed, never doubled or overwritten', async () => {
  const town = await erario.town();
  await empresa(town, { autorizadaDesde: null, itens: ['01.07'] });
  await town.act((act) => inscricaoDeOficio(act, HOSPITAL, {}));
  const conta = await town.cidadao('socia@exemplo.test');
  for (const dados of [
    { regime: 'MEI', endereco: { ...enderecoEm(SANTAREM), logradouro: 'Outra rua' } },
    { cpfCnpj: HOSPITAL, nome: 'Hospital de Belém', tipo: 'DE_FORA', endereco: enderecoEm(BELEM), emitirNfse: false },
    { cpfCnpj: MARIA, nome: 'Maria', tipo: 'AVULSO', emitirNfse: false },
  ])
    await town.mutate('aprovarCredenciamento', { id: (await pedir(conta, dados)).id });
  const selecao =
    'tipo abertura autorizadaDesde contribuinte { nome } endereco { logradouro municipio } servicos { item } enquadramento { regime }';
  expect(await empresasDe(conta, selecao)).toMatchObject([
    {
      tipo: 'DE_FORA',
      abertura: '2024-06-01',
      autorizadaDesde: null,
      contribuinte: { nome: 'Hospital de Belém' },
      endereco: { municipio: BELEM },
    },
    { tipo: 'AVULSO', autorizadaDesde: null },
    {
      abertura: '2020-01-01',
      autorizadaDesde: '2025-01-15',
      contribuinte: { nome: 'Oficina Tapajós Ltda' },
      endereco: { logradouro: 'Rua do Comércio' },
      servicos: [{ item: '01.07' }, { item: '14.01' }],
      enquadramento: null,
    },
  ]);
});

test('an accountant asks for a client, and stays a proxy', async () => {
  const town = await erario.town();
  const oficina = await empresa(town, { autorizadaDesde: null, itens: [], endereco: null });
  const contador = await town.cidadao('contador@exemplo.test');
  await outorgar(await titular(town, OFICINA), 'contador@exemplo.test', contador, {
    poderes: ['empresas', 'emitir_notas'],
  });
  const autorizacao = (dados) =>
    contador.mutate('pedirAutorizacaoDeNfse', { empresaId: oficina.id, ...dados }, 'credenciamento { id }');
  await recusa(autorizacao({ servicos: DAQUI.servicos }), 'ENTRADA_INVALIDA', 'bairro e CEP');
  const { id } = await autorizacao({ servicos: DAQUI.servicos, endereco: DAQUI.endereco });
  await town.mutate('suspenderEmpresa', { empresaId: oficina.id, motivo: 'Fechada' });
  await recusa(town.mutate('aprovarCredenciamento', { id }), 'OPERACAO_RECUSADA', 'está suspensa');
  await town.mutate('reativarEmpresa', { empresaId: oficina.id, motivo: 'Reabriu' });
  await town.mutate('aprovarCredenciamento', { id });
  expect((await emitir(contador, oficina)).iss).toBe('50.00');
  await recusa(autorizacao({ servicos: DAQUI.servicos }), 'ENTRADA_INVALIDA', 'já pode emitir');

  await town.mutate('aprovarCredenciamento', { id: (await pedir(contador)).id });
  expect((await contador.query('{ vinculos { totalCount } }')).vinculos.totalCount).toBe(0);
});

test('a proxy asks for a client only with the power to', async () => {
  const town = await erario.town();
  await empresa(town, { autorizadaDesde: null });
  const despachante = await town.cidadao('despachante@exemplo.test');
  await outorgar(await titular(town, OFICINA), 'despachante@exemplo.test', despachante, { poderes: ['certidoes'] });
  await recusa(pedir(despachante), 'SEM_PERMISSAO', 'procuração', 'cpfCnpj');
});

test('a request that could not be granted never reaches the queue', async () => {
  const conta = await (await erario.town()).cidadao('errada@exemplo.test');
  await recusa(
    pedir(conta, { tipo: 'DE_FORA', endereco: enderecoEm(BELEM) }),
    'ENTRADA_INVALIDA',
    'Só quem está estabelecido',
  );
  await recusa(pedir(conta, { regime: 'FIXO' }), 'ENTRADA_INVALIDA', 'pela prefeitura', 'regime');
  await recusa(pedir(conta, { qualidade: 'TITULAR' }), 'ENTRADA_INVALIDA', 'Um CNPJ é de uma empresa');
  expect((await conta.query('{ credenciamentos { totalCount } }')).credenciamentos.totalCount).toBe(0);
});
