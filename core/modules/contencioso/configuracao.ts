import {
  comparar,
  entradaInvalida,
  formatarData,
  lerPrazo,
  lerTexto,
  type Centavos,
  type Data,
  type Prazo,
  type PrazoDeclarado,
} from '../../kernel/index.js';
import { Configuration, type Act, type Tx } from '../../platform/index.js';

/** From its first day on, a decision that relieves more than this goes to the second instance by itself. */
export interface Alcada<Valor = Centavos> {
  readonly inicio: Data;
  readonly valor: Valor;
  readonly fundamento: string;
  readonly exemplo: boolean;
}

export interface Rito<Valor = Centavos> {
  readonly duasInstancias: boolean;
  readonly comReplica: boolean;
  readonly prazoParaPagar: Prazo;
  /** Oldest first. */
  readonly alcadas: readonly Alcada<Valor>[];
}

const guardado = new Configuration<Rito<string>>('contencioso', {
  duasInstancias: true,
  comReplica: true,
  prazoParaPagar: { dias: 30, contagem: 'corridos', recesso: false },
  alcadas: [
    {
      inicio: '2015-01-01',
      valor: '1000000',
      fundamento: 'Valor de exemplo, sem base em lei municipal',
      exemplo: true,
    },
  ],
});

export async function ritoDe(tx: Tx): Promise<Rito> {
  const rito = await guardado.read(tx);
  return { ...rito, alcadas: rito.alcadas.map((alcada) => ({ ...alcada, valor: BigInt(alcada.valor) })) };
}

export const alcadaEm = ({ alcadas }: Rito, dia: Data): Alcada | undefined =>
  alcadas.findLast(({ inicio }) => inicio <= dia);

export interface NovoRito extends Pick<Rito, 'duasInstancias' | 'comReplica'> {
  readonly prazoParaPagar: PrazoDeclarado;
  readonly alcadas: readonly Omit<Alcada, 'exemplo'>[];
}

/** A limit stays marked as an example until its amount or its basis changes. */
export async function configurarContencioso(act: Act, novo: NovoRito): Promise<void> {
  const exemplos = (await ritoDe(act)).alcadas.filter(({ exemplo }) => exemplo);
  const alcadas = novo.alcadas.map(({ inicio, valor, fundamento }, indice) => {
    const campo = `alcadas.${indice}`;
    if (valor < 0n) throw entradaInvalida(`${campo}.valor`, 'A alçada não pode ser negativa.');
    if (novo.alcadas.findIndex((outra) => outra.inicio === inicio) < indice)
      throw entradaInvalida(`${campo}.inicio`, `Já há uma alçada a partir de ${formatarData(inicio)}.`);
    return {
      inicio,
      valor: String(valor),
      fundamento: lerTexto(`${campo}.fundamento`, 'Fundamento legal', fundamento, 200),
      exemplo: exemplos.some((um) => um.valor === valor && um.fundamento === fundamento),
    };
  });
  await guardado.save(act, {
    duasInstancias: novo.duasInstancias,
    comReplica: novo.comReplica,
    prazoParaPagar: lerPrazo('prazoParaPagar.dias', novo.prazoParaPagar),
    alcadas: alcadas.sort((uma, outra) => comparar(uma.inicio, outra.inicio)),
  });
}
