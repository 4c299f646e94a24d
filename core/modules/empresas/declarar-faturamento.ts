import {
  distintos,
  entradaInvalida,
  formatarData,
  mesDe,
  Recusa,
  type Centavos,
  type Mes,
} from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import type { Empresa } from './empresa.entity.js';
import { Faturamento } from './faturamento.entity.js';
import { travarEmpresa } from './travar-empresa.js';

const MESES_POR_VEZ = 60;

interface MesDeclarado {
  mes: Mes;
  receita: Centavos;
  folha?: Centavos | null;
}

function conferirMes(act: Act, { abertura }: Empresa, { mes, receita, folha }: MesDeclarado): void {
  const recusar = (causa: string) => entradaInvalida('meses', `${formatarData(mes)}: ${causa}`);
  if (mes < mesDe(abertura)) throw recusar(`a empresa só abriu em ${formatarData(abertura)}.`);
  if (mes > mesDe(act.hoje)) throw recusar('o mês ainda não chegou.');
  if (receita < 0n || (folha ?? 0n) < 0n) throw recusar('a receita e a folha não podem ser negativas.');
}

/** A month declared again is replaced. It counts for the rate of the notes still to be issued. */
export async function declararFaturamento(
  act: Act,
  { empresaId, meses }: { empresaId: string; meses: readonly MesDeclarado[] },
): Promise<Empresa> {
  const empresa = await travarEmpresa(act, empresaId);
  await act.flush();
  if (!(await act.first(sql`select from enquadramento where empresa_id = ${empresaId} and regime = 'simples'`)))
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Só declara faturamento quem o cadastro tem no Simples Nacional.',
      'empresaId',
    );
  if (meses.length === 0 || meses.length > MESES_POR_VEZ)
    throw entradaInvalida('meses', `Informe de 1 a ${MESES_POR_VEZ} meses.`);
  if (distintos(meses.map(({ mes }) => mes)).length < meses.length)
    throw entradaInvalida('meses', 'Um mês veio duas vezes. Deixe só uma.');

  const declarados = await act.em.find(Faturamento, { empresaId });
  for (const declarado of meses) {
    conferirMes(act, empresa, declarado);
    const { mes, receita } = declarado;
    const anterior = declarados.find((um) => um.mes === mes);
    const valores = { receita, folha: declarado.folha ?? anterior?.folha ?? 0n };
    if (anterior) Object.assign(anterior, valores);
    else act.em.create(Faturamento, { empresaId, mes, ...valores });
  }
  return empresa;
}
