import { ID, Int } from 'type-graphql';
import type { Centavos, Data } from '../../kernel/index.js';
import type { Fase } from '../../legislacao/index.js';
import { DataScalar, DinheiroScalar, field, Idempotente, input, optional, output } from '../../platform/index.js';
import { FaseEnum } from '../debitos/index.js';
import {
  DIAS_DE_APURACAO,
  EntregaEnum,
  TipoDeAvisoEnum,
  VER_COBRANCA,
  type Entrega,
  type NovaCampanha,
  type Selecao,
  type TipoDeAviso,
} from './campanha.js';

const DESCRICAO = 'Que débitos vencidos uma campanha alcança. O que se omite não restringe.';

@output(DESCRICAO, VER_COBRANCA)
@input(DESCRICAO, 'SelecaoDaCampanhaInput')
export class SelecaoDaCampanha implements Selecao {
  @optional(() => [String], 'Os códigos dos tributos, ou das receitas próprias.')
  tributos?: string[] | null;

  @optional(() => [FaseEnum], 'As fases em que o débito pode estar.')
  fases?: Fase[] | null;

  @optional(() => Int, 'O primeiro exercício.')
  exercicioDe?: number | null;

  @optional(() => Int, 'O último exercício.')
  exercicioAte?: number | null;

  @optional(() => DataScalar, 'O primeiro vencimento.')
  vencimentoDe?: Data | null;

  @optional(() => DataScalar, 'O último vencimento.')
  vencimentoAte?: Data | null;

  @optional(() => DinheiroScalar, 'O menor total de um aviso, com os acréscimos.')
  valorMinimo?: Centavos | null;

  @optional(() => DinheiroScalar, 'O maior total de um aviso, com os acréscimos.')
  valorMaximo?: Centavos | null;

  @optional(() => String, 'Só os débitos de imóveis deste bairro.')
  bairro?: string | null;

  @optional(() => ID, 'Só os débitos por que esta pessoa responde. O aviso vai a ela.')
  contribuinteId?: string | null;

  @optional(() => Int, 'Só os devedores que não tiveram aviso nestes últimos dias.')
  semAvisoHaDias?: number | null;
}

@input('Uma campanha de cobrança.')
export class CriarCampanhaInput extends Idempotente {
  @field(() => String, 'Como a equipe a conhecerá. O devedor não o vê.')
  nome!: string;

  @optional(() => SelecaoDaCampanha, 'Os débitos. Se omitida, todos os vencidos.')
  selecao?: SelecaoDaCampanha | null;

  @optional(() => TipoDeAvisoEnum, 'O papel; se omitido, a carta.')
  tipo?: TipoDeAviso | null;

  @optional(() => EntregaEnum, 'Se omitida, por e-mail a quem tem um, e impressa para os demais.')
  entrega?: Entrega | null;

  @optional(() => Boolean, 'Se os avisos levam guia; se omitido, sim.')
  comGuia?: boolean | null;

  @optional(() => Int, 'Os dias para pagar, de 5 a 180; se omitido, 30. A guia vale por até 31.')
  diasDePrazo?: number | null;

  @optional(() => Int, `Por quantos dias depois do envio se apura o resultado; se omitido, ${DIAS_DE_APURACAO}.`)
  diasDeApuracao?: number | null;
}

export const comOsPadroes = (pedido: CriarCampanhaInput): NovaCampanha & { selecao: Selecao } => ({
  nome: pedido.nome,
  selecao: pedido.selecao ?? {},
  tipo: pedido.tipo ?? 'carta',
  entrega: pedido.entrega ?? 'email_ou_impressa',
  comGuia: pedido.comGuia ?? true,
  diasDePrazo: pedido.diasDePrazo ?? 30,
  diasDeApuracao: pedido.diasDeApuracao ?? DIAS_DE_APURACAO,
});
