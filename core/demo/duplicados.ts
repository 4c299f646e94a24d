import { escreverCsv } from '../formats/planilha/index.js';
import { garantido, semAcentos } from '../kernel/index.js';
import { procurarDuplicidades } from '../modules/contribuintes/index.js';
import { read, sql, type Session } from '../platform/index.js';
import { runJob } from '../platform/jobs/wait-for-tarefa.js';
import { importarCadastro } from './arquivos.js';

const COLUNAS = 'inscricao proprietario logradouro numero bairro zona area_terreno area_construida situacao'.split(' ');

/** How an old spreadsheet spells the name of someone who is already in the register. */
const GRAFIAS: ((nome: string) => string)[] = [
  (nome) => semAcentos(nome).toUpperCase(),
  (nome) => nome.replace(' ', ' de '),
  (nome) => nome.replace(/ (.)\S+/, ' $1.'),
  (nome) => nome.replace(/(.)(.)(.)$/, '$2$1$3'),
];

/** Imports a few lots whose owners come with no CPF, and looks for duplicates. It can be run again. */
export async function importarDuplicados(session: Session): Promise<void> {
  const donos = await read(session, (tx) =>
    tx.query<{ nome: string; logradouro: string; numero: string; bairro: string; zona: string }>(sql`
      select distinct on (c.cpf_cnpj) c.nome, i.logradouro, i.numero, i.bairro, i.zona
      from contribuinte c join titularidade t on t.contribuinte_id = c.id join imovel i on i.id = t.imovel_id
      where length(c.cpf_cnpj) = 11 and t.fim is null order by c.cpf_cnpj desc, i.inscricao limit ${GRAFIAS.length}`),
  );
  const lotes = GRAFIAS.map((grafar, posicao) => {
    const { nome, logradouro, numero, bairro, zona } = garantido(donos[posicao]);
    // The first lies behind its owner's house.
    const local = posicao === 0 ? [logradouro, numero] : ['Rua Projetada A', String(10 * posicao)];
    return [`09.001.000${posicao + 1}`, grafar(nome), ...local, bairro, zona, '250', '0', 'meio'];
  });
  await importarCadastro(session, escreverCsv(COLUNAS, lotes));
  await runJob(session, procurarDuplicidades, () => ({}));
}
