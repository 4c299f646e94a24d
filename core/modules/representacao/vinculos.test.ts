import { refusal } from '../../../test/client.js';
import { useInstallation } from '../../../test/installation.js';
import { useMail } from '../../../test/mail.js';
import { outorgar, titular } from '../../../test/representacao.js';
import { CASA, JOAO, LOTE, MARIA } from '../../../test/town.js';

const erario = useInstallation();
const smtp = useMail(erario);

const PDF = '%PDF-1.7 identidade';
const enviar = (conta, body, nome = 'rg.pdf') =>
  conta.fetch(`arquivos?finalidade=vinculo&nome=${nome}`, { method: 'POST', body });
const enviado = async (...args) => (await (await enviar(...args)).json()).id;
const clientes = async (conta) =>
  (await conta.query('{ representacoes { contribuinte { nome } } }')).representacoes.map(
    (uma) => uma.contribuinte.nome,
  );
const pedir = (conta, cpfCnpj, mais = {}) =>
  conta.mutate(
    'solicitarVinculo',
    { cpfCnpj, qualidade: 'TITULAR', ...mais },
    'vinculo { id situacao contribuinte { id } }',
  );

test('knowing a CPF gives nothing, not even whether it is known, until staff approve', async () => {
  const town = await erario.assessed(CASA);
  const conta = await town.cidadao('maria@exemplo.com.br', 'Maria');
  const arquivoId = await enviado(conta, PDF, 'rg.exe');
  const { id, ...conhecido } = await pedir(conta, MARIA, { arquivoId });
  const { id: outroId, ...desconhecido } = await pedir(conta, JOAO);
  expect([conhecido, desconhecido]).toEqual(Array(2).fill({ situacao: 'PENDENTE', contribuinte: null }));
  expect(await clientes(conta)).toEqual([]);
  await expect(conta.mutate('aprovarVinculo', { id })).rejects.toMatchObject(refusal('SEM_PERMISSAO'));
  await expect((await town.as('tesouraria')).mutate('aprovarVinculo', { id })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );

  const atendente = await town.as('atendente');
  const { vinculos } = await atendente.query(`{ vinculos(filtro: { situacao: PENDENTE, busca: "529.982" }) {
    nodes { conta { email } contribuinte { nome } documento { nome url } } } }`);
  expect(vinculos.nodes).toMatchObject([
    {
      conta: { email: 'maria@exemplo.com.br' },
      contribuinte: { nome: 'Maria da Conceição' },
      documento: { nome: 'rg.exe.pdf' },
    },
  ]);
  expect(String(await atendente.download(vinculos.nodes[0].documento.url))).toBe(PDF);
  await expect(atendente.mutate('aprovarVinculo', { id: outroId })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'não consta'),
  );

  await atendente.mutate('aprovarVinculo', { id });
  expect(await clientes(conta)).toEqual(['Maria da Conceição']);
  expect((await smtp.next('maria@exemplo.com.br')).subject).toContain('liberado');
  await expect(atendente.mutate('recusarVinculo', { id, motivo: 'x' })).rejects.toMatchObject(
    refusal('OPERACAO_RECUSADA', 'já foi decidido'),
  );
});

test('a refusal gives its reason, by mail and in the portal, and she may ask again', async () => {
  const town = await erario.assessed(CASA);
  const conta = await town.cidadao('recusada@exemplo.com.br');
  const { id } = await pedir(conta, MARIA);
  await expect(pedir(conta, MARIA)).rejects.toMatchObject(refusal('CONFLITO', 'em análise'));
  await town.mutate('recusarVinculo', { id, motivo: 'Foto <b>ilegível</b>' });
  const mail = await smtp.next('recusada@exemplo.com.br');
  expect(mail.text).toContain('Motivo: Foto <b>ilegível</b>');
  expect(mail.html).not.toContain('<b>ilegível');
  expect((await conta.query('{ vinculos { nodes { situacao resposta } } }')).vinculos.nodes).toEqual([
    { situacao: 'RECUSADO', resposta: 'Foto <b>ilegível</b>' },
  ]);
  expect((await pedir(conta, MARIA)).situacao).toBe('PENDENTE');
});

test('an account sends only small PDFs and photos, and attaches only its own', async () => {
  const town = await erario.town();
  const [conta, outra] = [await town.cidadao('a@exemplo.com.br'), await town.cidadao('b@exemplo.com.br')];
  const statuses = [];
  for (const body of ['<script>', '', PDF.padEnd(8 * 2 ** 20 + 1)]) statuses.push((await enviar(conta, body)).status);
  expect(statuses).toEqual([400, 400, 413]);
  expect((await conta.fetch('arquivos?nome=a.pdf', { method: 'POST', body: PDF })).status).toBe(403);
  for (const arquivoId of [await enviado(outra, PDF), await town.upload(PDF)])
    await expect(pedir(conta, MARIA, { arquivoId })).rejects.toMatchObject(refusal('NAO_ENCONTRADO', '', 'arquivoId'));
});

test('staff link an account at the counter; nobody else ends it, but its owner and staff', async () => {
  const town = await erario.assessed(CASA);
  const [conta, outra] = [await town.cidadao('m@exemplo.com.br'), await town.cidadao('o@exemplo.com.br')];
  const contribuinteId = (await town.contribuinte(MARIA)).id;
  const ligar = (email) => town.mutate('vincularConta', { contribuinteId, email }, 'vinculo { id }');
  await expect(ligar('x@exemplo.com.br')).rejects.toMatchObject(refusal('NAO_ENCONTRADO', 'Não há conta', 'email'));
  const { id } = await ligar(' M@exemplo.com.br');
  expect(await clientes(conta)).toEqual(['Maria da Conceição']);

  await expect(outra.mutate('encerrarVinculo', { id })).rejects.toMatchObject(refusal('NAO_ENCONTRADO'));
  await expect((await town.as('tesouraria')).mutate('encerrarVinculo', { id, motivo: 'x' })).rejects.toMatchObject(
    refusal('SEM_PERMISSAO'),
  );
  await expect(town.mutate('encerrarVinculo', { id })).rejects.toMatchObject(refusal('ENTRADA_INVALIDA', '', 'motivo'));
  await conta.mutate('encerrarVinculo', { id });
  expect(await clientes(conta)).toEqual([]);
});

test('a proof given before the register knows the number counts from when it does', async () => {
  const town = await erario.town();
  const conta = await titular(town, MARIA);
  expect(await clientes(conta)).toEqual([]);
  await town.importar(CASA);
  expect(await clientes(conta)).toEqual(['Maria da Conceição']);
});

test("whoever's CPF was on a record by mistake does not follow it when it is merged or corrected", async () => {
  const town = await erario.assessed(CASA, LOTE.replace(MARIA, JOAO));
  const [maria, joao] = [await titular(town, MARIA), await titular(town, JOAO)];
  await town.mutate('unificarContribuintes', {
    principalId: maria.contribuinteId,
    duplicadoId: joao.contribuinteId,
    motivo: 'CPF errado',
  });
  const imoveis = async (conta) => (await conta.query('{ imoveis { totalCount } }')).imoveis.totalCount;
  expect([await imoveis(maria), await imoveis(joao)]).toEqual([2, 0]);
  await town.mutate('alterarContribuinte', { id: maria.contribuinteId, cpfCnpj: '12345678909' });
  expect(await imoveis(maria)).toBe(0);
});

test('a closed account takes with it its vínculos, its requests and the procurações that it gave and held', async () => {
  const town = await erario.assessed(CASA, LOTE.replace(`${MARIA};Maria da Conceição`, `${JOAO};João`));
  const [maria, joao] = [
    await titular(town, MARIA, 'sai@exemplo.com.br'),
    await titular(town, JOAO, 'j@exemplo.com.br'),
  ];
  await outorgar(maria, 'j@exemplo.com.br', joao);
  await outorgar(joao, 'sai@exemplo.com.br', maria);
  await pedir(maria, JOAO);
  await maria.mutate('encerrarConta', {});

  expect(await clientes(joao)).toEqual(['João']);
  const { vinculos } = await town.query('{ vinculos { nodes { situacao } } }');
  expect(vinculos.nodes.map(({ situacao }) => situacao).sort()).toEqual(['ATIVO', 'ENCERRADO', 'ENCERRADO']);
  const fim = async (cpf) => (await town.contribuinte(cpf, 'procuracoes { nodes { encerradaPor } }')).procuracoes.nodes;
  expect([await fim(MARIA), await fim(JOAO)]).toEqual([
    [{ encerradaPor: 'FIM_DO_VINCULO' }],
    [{ encerradaPor: 'PROCURADOR' }],
  ]);
  expect(await town.violations()).toEqual([]);
});
