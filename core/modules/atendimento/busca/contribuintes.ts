import { formatarCpfCnpj, idsDe, semMascara } from '../../../kernel/index.js';
import { loadAll, sql, type SearchKind, type Sql } from '../../../platform/index.js';
import { contribuintePorId, documentoComecaCom, ruaENumero } from '../../contribuintes/index.js';
import { consultaDeCandidatos, melhores, primeiroDeCada } from './candidatos.js';

/** The statement behind a search for people, whose plan a test and the benchmark look at. */
export const consultaDeContribuintes = (texto: string): Sql =>
  consultaDeCandidatos(sql`contribuinte`, texto, {
    coluna: sql`cpf_cnpj`,
    digitado: semMascara(texto),
    comeca: documentoComecaCom(texto),
  });

export const buscaDeContribuintes: SearchKind = {
  tipo: 'contribuinte',
  rotulo: 'Contribuintes',
  permissao: 'contribuintes.ler',
  subjects: true,
  async find(tx, texto, limite) {
    // With room to spare, as a record that was merged leads to the one that stayed.
    const achados = (await melhores(tx, consultaDeContribuintes(texto), texto)).slice(0, 3 * limite);
    const pessoaDe = await loadAll(tx, contribuintePorId, idsDe(achados));
    return primeiroDeCada(achados.map(({ id, exato }) => ({ id: pessoaDe(id).id, pessoa: pessoaDe(id), exato })))
      .slice(0, limite)
      .map(
        ({
          id,
          pessoa: {
            nome,
            cpfCnpj,
            enderecos: [endereco],
          },
          exato,
        }) => ({
          registroId: id,
          titulo: nome,
          detalhe: [cpfCnpj ? formatarCpfCnpj(cpfCnpj) : 'Sem CPF ou CNPJ', endereco && ruaENumero(endereco)]
            .filter(Boolean)
            .join(' · '),
          exato,
        }),
      );
  },
};
