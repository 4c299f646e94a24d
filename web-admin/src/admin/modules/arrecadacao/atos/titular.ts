/** Whose credit it is: a contribuinte's, or that of a property with no known owner. */
export interface Titular {
  readonly id: string;
  readonly pessoa: boolean;
  readonly nome: string;
  readonly cpfCnpj?: string | null;
}

interface ComTitular {
  contribuinte?: { id: string; nome: string; cpfCnpj: string | null } | null;
  imovel?: { id: string; inscricao: string } | null;
}

export function titularDe({ contribuinte, imovel }: ComTitular): Titular | undefined {
  if (contribuinte) return { ...contribuinte, pessoa: true };
  return imovel ? { id: imovel.id, pessoa: false, nome: `Imóvel ${imovel.inscricao}` } : undefined;
}

export const comoPedido = ({ id, pessoa }: Titular) => (pessoa ? { contribuinteId: id } : { imovelId: id });

export const enderecoDe = (titular?: Titular) =>
  titular && `/${titular.pessoa ? 'contribuintes' : 'imoveis'}/${titular.id}`;
