import { refusal } from '../../../../test/client.js';
import { useInstallation } from '../../../../test/installation.js';
import { useMail } from '../../../../test/mail.js';
import { scanPdf } from '../../../../test/pdf.js';
import { LOTE, MARIA } from '../../../../test/town.js';
import { until } from '../../../../test/wait.js';

const erario = useInstallation();
const mail = useMail(erario);

const email = 'maria@correio.example';
const guiaDe = async (cidade, id, selecao) => (await cidade.query(`{ guia(id: "${id}") { ${selecao} } }`)).guia;
const viasDepoisDoEnvio = (cidade, id) =>
  until(async () => {
    const { vias } = await guiaDe(cidade, id, 'vias { email envio ato { autor } }');
    return vias.every(({ envio }) => envio !== 'PENDENTE') && vias;
  });

test('a guia is mailed once, with its PDF and its Pix code, on record, and markup in a name stays text', async () => {
  const cidade = await erario.assessed(LOTE);
  await cidade.mutate('alterarContribuinte', { id: (await cidade.contribuinte(MARIA)).id, nome: '<b>Maria</b>' });
  const [, { id: guiaId, codigoBarras }] = await cidade.carne('lote');
  const atendente = await cidade.as('atendente');
  for (const _ of [1, 2]) await atendente.mutate('enviarGuia', { guiaId, email, chaveIdempotencia: 'uma' });

  const { subject, text, html, attachments } = await mail.next(email);
  const { pix } = await guiaDe(cidade, guiaId, 'pix');
  expect(subject).toBe('Guia nº 00000002: R$ 78,75, para pagar até 10/04/2025');
  expect(text.split('\n')).toContain(pix);
  expect(html).toContain('Olá, &');
  expect(html).not.toContain('<b>Maria');
  expect(await scanPdf(attachments[0].content)).toEqual([pix, codigoBarras]);
  expect(await viasDepoisDoEnvio(cidade, guiaId)).toEqual([{ email, envio: 'ENVIADA', ato: { autor: 'atendente' } }]);
});

test('a mail that the server refuses shows as failed on its guia', async () => {
  const cidade = await erario.assessed(LOTE);
  const [{ id: guiaId }] = await cidade.carne('lote');
  mail.misbehave.recipient = '550 No such user';
  await cidade.mutate('enviarGuia', { guiaId, email });
  expect(await viasDepoisDoEnvio(cidade, guiaId)).toMatchObject([{ envio: 'FALHOU' }]);
});

test('nothing is mailed or recorded for a bad address, a guia that cannot be paid, or with no mail server', async () => {
  const cidade = await erario.assessed(LOTE);
  const [cotaUnica, paga, aberta] = await cidade.carne('lote');
  await cidade.pagar(paga);
  const enviar = ({ id }, para = email) => expect(cidade.mutate('enviarGuia', { guiaId: id, email: para })).rejects;
  await enviar(aberta, `${email}\nBcc: outro@correio.example`).toMatchObject(refusal('ENTRADA_INVALIDA', '', 'email'));
  await enviar(paga).toMatchObject(refusal('OPERACAO_RECUSADA', 'já foi paga'));
  await enviar(cotaUnica).toMatchObject(refusal('OPERACAO_RECUSADA', 'ou parte deles'));
  erario.today('2025-05-20');
  await enviar(aberta).toMatchObject(refusal('OPERACAO_RECUSADA', 'está vencida'));
  erario.today('2025-01-15');
  erario.app.settings.smtp = undefined;
  await enviar(aberta).toMatchObject(refusal('CONFIGURACAO_INVALIDA', 'SMTP_URL'));
  expect(await guiaDe(cidade, aberta.id, 'vias { id }')).toEqual({ vias: [] });
});
