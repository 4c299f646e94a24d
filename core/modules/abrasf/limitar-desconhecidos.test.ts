import { Emissor, envelope, postar } from '../../../test/abrasf.js';
import { assinante } from '../../../test/assinaturas.js';
import { useInstallation } from '../../../test/installation.js';
import { HOSPITAL } from '../../../test/iss.js';
import { cidadeComOficina } from '../../../test/prova-de-conceito.js';

const erario = useInstallation({ workers: false, settings: { TRUST_PROXY: '1' } });

const de = (endereco) => ({ 'X-Forwarded-For': endereco });

test("an address waits five minutes after 300 refusals of unproved senders, and a known sender's errors do not count", async () => {
  const { town, emissor } = await cidadeComOficina(erario);
  const [daqui, dali] = [de('203.0.113.1'), de('203.0.113.2')];
  const codigos = async (quem, operacao, dados, headers = daqui) =>
    (await quem.enviar(operacao, dados, headers)).codigos.join();
  const estranho = new Emissor(town, await assinante(HOSPITAL));

  await Promise.all(Array.from({ length: 297 }, () => postar(town, envelope('GerarNfse', '<a'), daqui)));
  expect([
    await codigos(estranho, 'GerarNfse', estranho.gerar(1)),
    await codigos(emissor, 'ConsultarNfsePorRps', emissor.porRps(1)),
  ]).toEqual(['E171', 'E182']);

  const comToken = { ...daqui, Authorization: `Bearer ${town.token}` };
  expect([
    await codigos(emissor, 'GerarNfse', emissor.gerar(1)),
    await codigos(emissor, 'GerarNfse', emissor.gerar(1)),
    await codigos(emissor, 'ConsultarNfsePorRps', emissor.porRps(9), comToken),
    await codigos(emissor, 'GerarNfse', '<a'),
  ]).toEqual(['', 'E10', 'E4', 'E160']);

  const barrada = await emissor.enviar('GerarNfse', emissor.gerar(2), daqui);
  expect([barrada.codigos, barrada.um('Correcao')]).toEqual([['E232'], 'Tente de novo em 5 minutos.']);
  expect(barrada.xml).toMatch(/^<GerarNfseResposta /);
  const semOperacao = await fetch(`${town.address}/ws/nfse`, { method: 'POST', body: 'olá', headers: daqui });
  expect(await semOperacao.text()).toContain('<faultstring>E232: Houve tentativas demais');
  expect((await emissor.enviar('GerarNfse', emissor.gerar(2), dali)).numeros).toEqual(['2']);

  const depois = new Date(erario.app.clock().getTime() + 5 * 60_000);
  erario.app.clock = () => depois;
  expect((await emissor.enviar('GerarNfse', emissor.gerar(3), daqui)).numeros).toEqual(['3']);
});
