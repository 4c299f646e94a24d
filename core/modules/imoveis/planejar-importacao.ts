import type { Linha, Problema } from '../../formats/planilha/index.js';
import { distintos, formatarData, garantido, indexar, type Campo } from '../../kernel/index.js';
import { newId, sql, type Act, type Ocorrencia } from '../../platform/index.js';
import { contribuintePorId, PessoasImportadas, type Pessoa } from '../contribuintes/index.js';
import { faltasDe, montarImovel } from './campos-do-imovel.js';
import { citarDono, mesmoDono, mesmoNome, nadaAcrescenta, type DonoImportado } from './dono-importado.js';
import type { Imovel } from './imovel.js';
import { ehOutraGrafia, InscricoesParecidas } from './inscricoes-parecidas.js';
import { mudancaDe, type Gravacao } from './salvar-imoveis.js';
import { titularidadesPorImovel, ultimaTrocaDe, type Titularidade, type TrocaDeTitulares } from './titularidade.js';

type ImovelCadastrado = Imovel & { donoImportado: DonoImportado | null };

/** What the register already holds about the rows of one chunk. */
interface Cadastro {
  imoveis: Map<string, ImovelCadastrado>;
  parecidas: InscricoesParecidas;
  titularidades: Map<string, Titularidade[]>;
  donos: Map<string, Pessoa | undefined>;
  pessoas: PessoasImportadas;
}

async function lerCadastro(act: Act, linhas: readonly Linha[], simuladas: readonly string[]): Promise<Cadastro> {
  const coluna = (nome: string) => distintos(linhas.flatMap(({ valores }) => valores[nome] ?? []));
  const imoveis = await act.query<ImovelCadastrado>(
    sql`select * from imovel where inscricao = any(${coluna('inscricao')}) order by id for no key update`,
  );
  const titularidades = await titularidadesPorImovel(
    act,
    imoveis.map(({ id }) => id),
  );
  const idsDosDonos = distintos(titularidades.flat().map(({ contribuinteId }) => contribuinteId));
  const donos = await contribuintePorId(act, idsDosDonos);
  const porInscricao = indexar(imoveis, ({ inscricao }) => inscricao);
  const novas = coluna('inscricao').filter((inscricao) => !porInscricao.has(inscricao));
  return {
    imoveis: porInscricao,
    parecidas: await InscricoesParecidas.de(act, novas, simuladas),
    titularidades: new Map(imoveis.map(({ id }, indice) => [id, titularidades[indice] ?? []])),
    donos: new Map(idsDosDonos.map((id, indice) => [id, donos[indice]])),
    pessoas: await PessoasImportadas.de(act, coluna('cpf_cnpj')),
  };
}

/** What one chunk of a roll would change. A dry run stops here; a real one writes exactly this. */
export class PlanoDeImportacao {
  readonly gravacoes: Gravacao[] = [];
  readonly trocas: TrocaDeTitulares[] = [];
  readonly rejeitadas: Linha[] = [];
  readonly avisos: Ocorrencia[] = [];
  readonly contagem = { criados: 0, alterados: 0, inalterados: 0 };

  private constructor(
    private readonly act: Act,
    private readonly extras: readonly Campo[],
    private readonly cadastro: Cadastro,
  ) {}

  get pessoas(): PessoasImportadas {
    return this.cadastro.pessoas;
  }

  /**
   * `vistas` gives the line on which each inscrição was accepted, and gains this chunk's. `simuladas` are inscrições
   * that a dry run's earlier chunks would have put in the register.
   */
  static async de(
    act: Act,
    extras: readonly Campo[],
    linhas: readonly Linha[],
    vistas: Map<string, number>,
    simuladas: readonly string[],
  ) {
    const plano = new PlanoDeImportacao(act, extras, await lerCadastro(act, linhas, simuladas));
    for (const linha of linhas) {
      const problemas = linha.problemas.length > 0 ? linha.problemas : plano.incluir(linha, vistas);
      if (problemas.length > 0) plano.rejeitadas.push({ ...linha, problemas });
    }
    return plano;
  }

  private incluir(linha: Linha, vistas: Map<string, number>): Problema[] {
    const { valores, numero } = linha;
    const inscricao = garantido(valores.inscricao);
    const atual = this.cadastro.imoveis.get(inscricao);
    const dados = montarImovel(valores, this.extras, atual);
    const problemas = faltasDe(dados, this.extras, 'colunas', this.act.hoje).map(({ campo = '', message }) => ({
      coluna: campo,
      mensagem: message,
    }));
    if (vistas.has(inscricao)) {
      const mensagem = `A inscrição ${inscricao} já veio na linha ${garantido(vistas.get(inscricao))}. Corrija-a ou apague a repetida.`;
      problemas.push({ coluna: 'inscricao', mensagem });
    }
    const parecidas = atual ? [] : this.cadastro.parecidas.com(inscricao);
    const mesma = parecidas.find((outra) => ehOutraGrafia(inscricao, outra));
    if (mesma) {
      const mensagem = `A inscrição ${inscricao} só difere de ${mesma} na pontuação. Escreva ${mesma} ou, se é outro imóvel, cadastre-o antes de importar.`;
      problemas.push({ coluna: 'inscricao', mensagem });
    }
    if (valores.cpf_cnpj && !valores.proprietario) {
      problemas.push({
        coluna: 'proprietario',
        mensagem: 'Há CPF ou CNPJ, mas falta o nome do proprietário. Preencha-o.',
      });
    }
    if (problemas.length > 0) return problemas;

    vistas.set(inscricao, numero);
    if (!atual) this.cadastro.parecidas.incluir(inscricao);
    if (parecidas[0]) {
      const mensagem = `A inscrição ${inscricao} se parece com ${parecidas[0]}, mas entra como outro imóvel. Confira se não são o mesmo.`;
      this.avisar(numero, 'inscricao', mensagem);
    }
    const id = atual?.id ?? newId();
    const dono = valores.proprietario ? { cpfCnpj: valores.cpf_cnpj ?? null, nome: valores.proprietario } : undefined;
    const trocou = dono && this.incluirDono(id, atual, dono, numero);
    const jaDito = dono && atual?.donoImportado && nadaAcrescenta(dono, atual.donoImportado);
    const gravacao = { id, dados, atual, donoImportado: jaDito ? undefined : dono };
    this.gravacoes.push(gravacao);
    if (!atual) this.contagem.criados++;
    else this.contagem[trocou || mudancaDe(gravacao) ? 'alterados' : 'inalterados']++;
    return [];
  }

  /** Says whether the owners change. A row that names any of them, or repeats the last import, leaves them alone. */
  private incluirDono(
    imovelId: string,
    atual: ImovelCadastrado | undefined,
    dono: DonoImportado,
    linha: number,
  ): boolean {
    const todas = this.cadastro.titularidades.get(imovelId) ?? [];
    const atuais = todas.filter(({ fim }) => !fim);
    const donos = atuais.map(({ contribuinteId }) => garantido(this.cadastro.donos.get(contribuinteId)));
    if (donos.some((um) => nadaAcrescenta(dono, um))) return false;

    const avisar = (mensagem: string) => {
      if (atual) this.avisar(linha, 'proprietario', `Imóvel ${atual.inscricao}: ${mensagem}`);
    };
    const semDocumento = atuais[donos.findIndex((um) => !um.cpfCnpj && mesmoNome(um, dono))];
    const anterior = atual?.donoImportado;
    if (anterior && (semDocumento ? nadaAcrescenta(dono, anterior) : mesmoDono(dono, anterior))) {
      avisar(
        `o arquivo repete ${citarDono(dono)}, mas o cadastro mudou depois de importado. Os titulares foram mantidos.`,
      );
      return false;
    }

    const pessoa = this.pessoas.acharOuIncluir(dono, (mensagem) => {
      this.avisar(linha, 'proprietario', mensagem);
    });
    const contribuinteId = pessoa.id;
    const novos = semDocumento
      ? atuais.map((titulo) => (titulo === semDocumento ? { ...titulo, contribuinteId } : titulo))
      : [{ contribuinteId, papel: 'proprietario' as const }];
    // Learning who the owner is, or what their CPF is, is no sale: it holds from when the owners last changed.
    const ehVenda = donos.length > 0 && !semDocumento;
    this.trocas.push({ imovelId, atuais, novos, desde: ehVenda ? this.act.hoje : ultimaTrocaDe(todas) });

    const novo = citarDono(pessoa);
    if (ehVenda) avisar(`passa de ${donos.map(citarDono).join(', ')} para ${novo} em ${formatarData(this.act.hoje)}.`);
    else if (semDocumento) avisar(`o titular "${dono.nome}", que não tinha CPF nem CNPJ, passa a ser ${novo}.`);
    else avisar(`não tinha titular e passa a ser de ${novo}.`);
    return true;
  }

  /** People are matched by CPF or CNPJ alone: two with the same name may be different people. */
  private avisar(linha: number, campo: string, mensagem: string): void {
    this.avisos.push({ tipo: 'AVISO', referencia: `Linha ${linha}`, campo, mensagem });
  }
}
