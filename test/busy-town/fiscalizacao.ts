import { abrirOrdem, apurar, iniciar, linha } from '../fiscalizacao.js';
import { empresa } from '../iss.js';
import { servidor } from '../processos.js';

export default async function (town) {
  const auditora = await servidor(town, 'Auditora do ISS');
  await town.mutate('definirMatricula', { servidorId: auditora.id, matricula: '4471' });
  const ordem = await abrirOrdem(auditora, await empresa(town, { cpfCnpj: '33000167000101', nome: 'Estaleiro Ltda' }));
  await iniciar(auditora, ordem, '2025-01-15');
  const [linhaId] = await apurar(auditora, ordem, linha('2024-09', '20000.00'));
  town.moreIds.push(ordem.processoId);
  town.requests.parcelasDaPlanilha = {
    given: { 'input.processoId': `"${ordem.processoId}"`, 'input.daPlanilha.linhaIds': `["${linhaId}"]` },
  };
}
