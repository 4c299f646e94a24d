import {
  Decimal,
  distintos,
  encontrado,
  entradaInvalida,
  formatarData,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import { loadAll, type Act } from '../../platform/index.js';
import { contribuintePorId } from '../contribuintes/index.js';
import { exigirAteHoje, exigirDesdeAAbertura } from './conferir-empresa.js';
import type { Empresa } from './empresa.entity.js';
import { Socio } from './socio.entity.js';
import { travarEmpresa } from './travar-empresa.js';

const MAXIMO_DE_SOCIOS = 200;

interface SocioInformado {
  contribuinteId: string;
  participacao: string;
  administrador?: boolean | null;
}

type Quota = Pick<Socio, 'contribuinteId' | 'participacao' | 'administrador'>;

function conferirQuadro(titularId: string, quadro: readonly Quota[]): void {
  const recusar = (mensagem: string) => entradaInvalida('socios', mensagem);
  const pessoas = quadro.map(({ contribuinteId }) => contribuinteId);
  if (quadro.length > MAXIMO_DE_SOCIOS) throw recusar(`Informe até ${MAXIMO_DE_SOCIOS} sócios.`);
  if (distintos(pessoas).length < pessoas.length) throw recusar('A mesma pessoa veio duas vezes. Some as suas partes.');
  if (pessoas.includes(titularId)) throw recusar('Uma empresa não é sócia de si mesma.');
  const partes = quadro.map(({ participacao }) => Decimal.de(participacao));
  if (partes.some((parte) => parte.menorQue(0))) throw recusar('Uma participação não pode ser negativa.');
  const total = partes.reduce((soma, parte) => soma.mais(parte), Decimal.de(0));
  if (total.maiorQue(100)) throw recusar(`As participações somam ${total.formatar()}%. Use até 100%.`);
}

/** The partners from a day on. Whoever leaves, or changes share, ends on the eve; on the day of the last change, it is a correction. */
export async function definirSocios(
  act: Act,
  { empresaId, desde, socios }: { empresaId: string; desde: Data; socios: readonly SocioInformado[] },
): Promise<Empresa> {
  const empresa = await travarEmpresa(act, empresaId);
  const pessoas = await contribuintePorId(
    act,
    socios.map(({ contribuinteId }) => contribuinteId),
  );
  const quadro = socios.map(({ participacao, administrador }, indice) => ({
    contribuinteId: encontrado(pessoas[indice], 'o sócio', 'contribuinteId').id,
    participacao: Decimal.de(participacao).toString(),
    administrador: administrador ?? false,
  }));
  const todos = await act.em.find(Socio, { empresaId });
  const pessoaDe = await loadAll(
    act,
    contribuintePorId,
    [empresa, ...todos].map(({ contribuinteId }) => contribuinteId),
  );
  conferirQuadro(pessoaDe(empresa.contribuinteId).id, quadro);
  exigirDesdeAAbertura(empresa, 'desde', desde);
  exigirAteHoje(act, 'desde', desde);
  const ultima = todos
    .map(({ inicio, fim }) => (fim ? somarDias(fim, 1) : inicio))
    .sort()
    .at(-1);
  if (ultima && desde < ultima)
    throw entradaInvalida('desde', `Os sócios já mudaram em ${formatarData(ultima)}. Use essa data ou uma posterior.`);

  const novos = new Set(quadro);
  for (const socio of todos.filter(({ fim }) => !fim)) {
    const igual = quadro.find(
      ({ contribuinteId, participacao, administrador }) =>
        contribuinteId === pessoaDe(socio.contribuinteId).id &&
        participacao === socio.participacao &&
        administrador === socio.administrador,
    );
    if (igual && novos.delete(igual)) continue;
    if (socio.inicio === desde) act.em.remove(socio);
    else socio.fim = somarDias(desde, -1);
  }
  for (const quota of novos) act.em.create(Socio, { ...quota, empresaId, inicio: desde, fim: null });
  return empresa;
}
