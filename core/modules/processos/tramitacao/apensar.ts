import { entradaInvalida, garantido, Recusa } from '../../../kernel/index.js';
import { sql, type Act } from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { registrarAndamento } from '../andamentos/registrar.js';
import { etapaDe, numeroDoProcesso, travarProcessos, type Processo } from '../processo.js';
import { exigirLivre, travarParaAgir, type SobreProcesso } from '../sigilo.js';
import { custodiaPara, entregarProcesso, prazoDesdeHoje } from './custodia.js';

async function interessadoDe(act: Act, { contribuinteId, contaId }: Processo): Promise<string | null> {
  return contribuinteId ? garantido((await contribuintePorId(act, [contribuinteId]))[0]).id : contaId;
}

/** Each file tells of the other, but only to staff: the interested party may not see both. */
async function anotarNosDois(
  act: Act,
  tipo: string,
  apenso: Processo,
  principal: Processo,
  [doApenso, doPrincipal]: string[],
) {
  await registrarAndamento(act, apenso, { tipo, titulo: `${doApenso} processo nº ${numeroDoProcesso(principal)}` });
  await registrarAndamento(act, principal, {
    tipo,
    titulo: `${doPrincipal} o processo nº ${numeroDoProcesso(apenso)}`,
  });
}

/** From now on it goes wherever the other does. Each is still decided by itself. */
export async function apensarProcesso(
  act: Act,
  pedido: SobreProcesso & { readonly principalId: string },
): Promise<void> {
  const apenso = await travarParaAgir(act, pedido);
  const principal = await travarParaAgir(act, { processoId: pedido.principalId });
  const recusar = (causa: string) => entradaInvalida('principalId', causa);
  for (const processo of [apenso, principal]) exigirLivre(act, processo);
  if (apenso.id === principal.id) throw recusar('Escolha outro processo.');
  if (apenso.principalId ?? principal.principalId) throw recusar('Um deles já é apenso de outro. Separe-o antes.');
  if (await act.count(sql`processo where principal_id = ${apenso.id}`))
    throw recusar('Este processo tem apensos. Separe-os antes, ou apense o outro a ele.');
  if ((await interessadoDe(act, apenso)) !== (await interessadoDe(act, principal)))
    throw recusar('Só se apensam processos do mesmo interessado.');

  const { setorId, responsavelId, fila } = principal;
  await entregarProcesso(act, apenso, { principalId: principal.id, prazoDaEtapa: null, setorId, responsavelId, fila });
  await anotarNosDois(act, 'apensamento', apenso, principal, ['Apensado ao', 'Apensado a este']);
}

/** It takes up its own step again, with a fresh period. Whoever has it keeps it only if that step is theirs too. */
export async function separar(act: Act, apenso: Processo, principal: Processo): Promise<void> {
  const [sua, dele] = [etapaDe(apenso), etapaDe(principal)];
  const { setorId, responsavelId, fila } =
    sua.setorId === dele.setorId && sua.permissao === dele.permissao ? apenso : await custodiaPara(act, sua);
  const prazoDaEtapa = apenso.situacao === 'em_andamento' ? await prazoDesdeHoje(act, sua.prazo) : null;
  await entregarProcesso(act, apenso, { principalId: null, setorId, responsavelId, fila, prazoDaEtapa });
  await anotarNosDois(act, 'desapensamento', apenso, principal, ['Separado do', 'Separado deste']);
}

export async function desapensarProcesso(act: Act, pedido: SobreProcesso): Promise<void> {
  const apenso = await travarParaAgir(act, pedido);
  if (!apenso.principalId) throw new Recusa('OPERACAO_RECUSADA', 'Este processo não é apenso de outro.');
  await separar(act, apenso, garantido((await travarProcessos(act, sql`t.id = ${apenso.principalId}`))[0]));
}
