import { abrir, NOTIFICACAO, notificar } from '../dte.js';
import { aderir, anexo } from '../processos.js';
import { titular } from '../representacao.js';

const CPF = '73820516417';

export default async function (town) {
  await town.mutate('cadastrarContribuinte', { cpfCnpj: CPF, nome: 'Dona da caixa postal' });
  const conta = await titular(town, CPF);
  await aderir(conta, conta.contribuinteId);
  const comunicacaoId = await notificar(town, { cpfCnpj: CPF, anexos: [await anexo(town)] });
  await abrir(conta, comunicacaoId);
  await conta.mutate('responderComunicacao', { comunicacaoId, texto: 'Ciente.' });
  await town.run('enviarComunicado', { ...NOTIFICACAO, tipo: 'comunicado', cpfCnpjs: [CPF] });
}
