import { MARIA } from './town.js';

const GUIA = 'numero situacao valor vencimento debitos linhaDigitavel pix pdf';

/** A visitor who has proved a link to a property. */
export async function consultar(town, inscricao, prova = { cpfCnpj: MARIA }) {
  const { visitor } = town;
  const passe = await visitor.mutate('identificarImovel', { inscricao, ...prova }, 'passe');
  const ver = async (selection) =>
    (await visitor.query(`{ imovelConsultado(passe: "${passe}") { ${selection} } }`)).imovelConsultado;
  return {
    passe,
    ver,
    ids: async () => (await ver('debitos { id }')).debitos.map(({ id }) => id),
    guia: (escolha) => visitor.mutate('obterGuia', { passe, ...escolha }, `guia { ${GUIA} }`),
    seguir: ({ numero }) =>
      visitor.subscribe(
        `subscription { guiaConsultadaAtualizada(passe: "${passe}", numero: "${numero}") { situacao } }`,
      ),
  };
}

/** Pays as a person does who types the linha digitável, whose every twelfth digit only checks the others. */
export const pagarLinha = (town, guia) =>
  town.pagar({ ...guia, codigoBarras: guia.linhaDigitavel.replace(/(\d{11})\d/g, '$1') });
