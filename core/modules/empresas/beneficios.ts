import {
  Decimal,
  encontrado,
  entradaInvalida,
  formatarData,
  lerMotivo,
  lerTexto,
  lerTextoOpcional,
  Recusa,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import { sql, type Act } from '../../platform/index.js';
import { lerItem } from './atividades.js';
import { BeneficioFiscal } from './beneficio-fiscal.entity.js';
import type { Empresa } from './empresa.entity.js';
import { travarEmpresa } from './travar-empresa.js';

export interface Concessao extends Pick<BeneficioFiscal, 'empresaId' | 'tipo' | 'inicio' | 'fundamento'> {
  item?: string | null;
  percentual?: string | null;
  fim?: Data | null;
  processo?: string | null;
}

function lerPercentual({ tipo, percentual }: Concessao): string | null {
  if (!tipo.startsWith('reducao')) return null;
  const lido = Decimal.de(percentual ?? 0);
  if (lido.maiorQue(0) && lido.menorQue(100) && lido.igualA(lido.arredondar(2))) return lido.toString();
  throw entradaInvalida(
    'percentual',
    'Uma redução fica entre 0% e 100%, com até duas casas. Se é total, é uma isenção.',
  );
}

/** A note that claims a suspension must cite its case. */
const lerProcesso = ({ tipo, processo }: Concessao) =>
  tipo.startsWith('suspensao')
    ? lerTexto('processo', 'Processo', processo, 30)
    : lerTextoOpcional('processo', processo, 30);

export async function concederBeneficio(act: Act, pedido: Concessao): Promise<Empresa> {
  const { empresaId, tipo, inicio, fim = null } = pedido;
  const empresa = await travarEmpresa(act, empresaId);
  if (fim && fim < inicio) throw entradaInvalida('fim', 'O último dia vem antes do primeiro. Confira as datas.');
  const item = pedido.item ? lerItem('item', pedido.item).item : null;
  const igual = await act.first<BeneficioFiscal>(sql`
    select * from beneficio_fiscal
    where empresa_id = ${empresaId} and tipo = ${tipo} and (item is null or item = coalesce(${item}::text, item))
      and daterange(inicio, fim, '[]') && daterange(${inicio}::date, ${fim}::date, '[]')`);
  if (igual) {
    const mensagem = `Já há um benefício desta espécie para esse serviço, desde ${formatarData(igual.inicio)}. Encerre-o antes.`;
    throw new Recusa('CONFLITO', mensagem, 'inicio');
  }
  act.em.create(BeneficioFiscal, {
    ...{ empresaId, tipo, item, inicio, fim },
    percentual: lerPercentual(pedido),
    fundamento: lerTexto('fundamento', 'Fundamento', pedido.fundamento),
    processo: lerProcesso(pedido),
  });
  return empresa;
}

/** One that ends on the eve of its first day never held, and stays only in the history. */
export async function encerrarBeneficio(act: Act, pedido: { id: string; fim: Data; motivo: string }): Promise<Empresa> {
  const { id, fim } = pedido;
  const achado = await act.first<BeneficioFiscal>(sql`select * from beneficio_fiscal where id = ${id}`);
  const empresa = await travarEmpresa(act, encontrado(achado, 'o benefício', 'id').empresaId);
  const beneficio = encontrado(await act.em.findOne(BeneficioFiscal, id), 'o benefício', 'id');
  lerMotivo(pedido.motivo);
  const vespera = somarDias(beneficio.inicio, -1);
  if (fim < vespera)
    throw entradaInvalida(
      'fim',
      `Para anular o benefício desde o início, use a véspera dele, ${formatarData(vespera)}.`,
    );
  if (beneficio.fim && fim >= beneficio.fim)
    throw entradaInvalida(
      'fim',
      `O benefício já termina em ${formatarData(beneficio.fim)}. Para prorrogá-lo, conceda outro.`,
    );
  if (fim === vespera) act.em.remove(beneficio);
  else beneficio.fim = fim;
  return empresa;
}
