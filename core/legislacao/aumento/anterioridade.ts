import { anoDe, type Data, dataDe, diasEntre, formatarData, somarDias } from '../../kernel/index.js';

const NOVENTENA = 90;

export interface Aumento {
  readonly publicadaEm: Data;
  readonly inicio: Data;
  /** Nothing rises but the IPTU's base, which is free of the 90 days (CF, art. 150, § 1º). */
  readonly soDaBaseDoIptu: boolean;
}

export interface Anterioridade {
  /** The first day on which the rise may start. */
  readonly podeComecarEm: Data;
  /** Each rule that it breaks, for people. */
  readonly violacoes: { readonly regra: 'anual' | 'noventena'; readonly mensagem: string }[];
}

/** A rise may not start in the year of its law's publication, nor under 90 days after it (CF, art. 150, III, b and c). */
export function conferirAnterioridade({ publicadaEm, inicio, soDaBaseDoIptu }: Aumento): Anterioridade {
  const ano = anoDe(publicadaEm);
  const anoSeguinte = dataDe(ano + 1, 1, 1);
  const aposANoventena = soDaBaseDoIptu ? anoSeguinte : somarDias(publicadaEm, NOVENTENA);
  const dias = diasEntre(publicadaEm, inicio);

  const violacoes: Anterioridade['violacoes'] = [];
  if (inicio < anoSeguinte) {
    const mensagem = `A norma foi publicada em ${ano}, e um aumento só pode ser cobrado a partir de ${ano + 1} (Constituição, art. 150, III, b).`;
    violacoes.push({ regra: 'anual', mensagem });
  }
  if (!soDaBaseDoIptu && dias < NOVENTENA) {
    const quando = dias < 0 ? 'antes da publicação' : `${dias} ${dias === 1 ? 'dia' : 'dias'} depois da publicação`;
    const mensagem = `O aumento começa ${quando}, e é preciso esperar ${NOVENTENA} dias, até ${formatarData(aposANoventena)} (Constituição, art. 150, III, c).`;
    violacoes.push({ regra: 'noventena', mensagem });
  }
  return { podeComecarEm: aposANoventena > anoSeguinte ? aposANoventena : anoSeguinte, violacoes };
}
