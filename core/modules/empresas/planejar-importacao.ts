import type { Linha } from '../../formats/planilha/index.js';
import {
  distintos,
  entradaInvalida,
  formatarData,
  garantido,
  idsDe,
  indexar,
  Recusa,
  tentar,
} from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { changed, created, loadAll, newId, sql, type Act, type Change, type Ocorrencia } from '../../platform/index.js';
import { PessoasImportadas, type Pessoa } from '../contribuintes/index.js';
import { regrasDe } from '../parametros/index.js';
import type { LoteImportado } from '../planilhas/index.js';
import { semMascaraNemZeros, type EmpresaIdentificada } from './achar-empresa.js';
import { colunaDoCampo } from './colunas-do-cadastro.js';
import { lerInscricao } from './conferir-empresa.js';
import { enquadramentosPorEmpresa, NOMES_DOS_REGIMES, type Enquadramento } from './enquadramento.entity.js';
import { exigirCategoriaDaLei } from './enquadrar.js';
import { COM_O_NOME } from './filtro.js';
import { indicesDe } from './inscrever.js';
import { empresaDaLinha, regimeDaLinha, type Cadastrada } from './ler-linha.js';

/** What the register already holds about the rows of one chunk. */
interface Cadastro {
  porChave: Map<string, EmpresaIdentificada>;
  regimesDe: (empresaId: string) => Enquadramento[];
  pessoas: PessoasImportadas;
}

export const chavesDe = (linhas: readonly Linha[]): string[] =>
  distintos(linhas.flatMap(({ valores: { inscricao } }) => (inscricao ? semMascaraNemZeros(inscricao) : [])));

async function lerCadastro(act: Act, linhas: readonly Linha[]): Promise<Cadastro> {
  const chaves = chavesDe(linhas);
  await act.query(sql`select from empresa where chave = any(${chaves}) order by id for no key update`);
  const empresas = await act.query<EmpresaIdentificada>(sql`select * from ${COM_O_NOME} where chave = any(${chaves})`);
  const documentos = distintos(linhas.flatMap(({ valores }) => valores.cpf_cnpj ?? []));
  return {
    porChave: indexar(empresas, ({ chave }) => chave),
    regimesDe: await loadAll(act, enquadramentosPorEmpresa, idsDe(empresas)),
    pessoas: await PessoasImportadas.de(act, documentos),
  };
}

type Registro = { id: string } & Record<string, unknown>;

/** What one chunk of a spreadsheet would change. A dry run stops here; a real one writes exactly this. */
export class PlanoDeImportacao implements LoteImportado {
  readonly novos = { empresa: [] as Registro[], enquadramento: [] as Registro[] };
  readonly alterados = { empresa: [] as Registro[], enquadramento: [] as Registro[] };
  readonly mudancas: Change[] = [];
  readonly rejeitadas: Linha[] = [];
  readonly avisos: Ocorrencia[] = [];
  readonly contagem = { criados: 0, alterados: 0, inalterados: 0 };

  private constructor(
    private readonly act: Act,
    private readonly regras: Regras,
    private readonly cadastro: Cadastro,
    private readonly vistas: Map<string, number>,
  ) {}

  get pessoas(): PessoasImportadas {
    return this.cadastro.pessoas;
  }

  /** `vistas` gives the line on which each inscrição was accepted, by its key, and gains this chunk's. */
  static async de(act: Act, linhas: readonly Linha[], vistas: Map<string, number>) {
    const plano = new PlanoDeImportacao(act, await regrasDe(act), await lerCadastro(act, linhas), vistas);
    for (const linha of linhas) {
      const lida = linha.problemas.length > 0 ? undefined : tentar(() => plano.ler(linha));
      if (!lida) plano.rejeitadas.push(linha);
      else if (lida instanceof Recusa)
        plano.rejeitadas.push({ ...linha, problemas: [{ coluna: colunaDoCampo(lida.campo), mensagem: lida.message }] });
      else plano.incluir(linha, lida);
    }
    return plano;
  }

  private ler({ valores }: Linha) {
    const inscricao = lerInscricao(garantido(valores.inscricao));
    const chave = semMascaraNemZeros(inscricao);
    const repetida = this.vistas.get(chave);
    if (repetida) {
      const mensagem = `A inscrição ${inscricao} já veio na linha ${repetida}; pontuação e zeros à esquerda não contam. Corrija-a ou apague a repetida.`;
      throw entradaInvalida('inscricao', mensagem);
    }
    const atual = this.cadastro.porChave.get(chave);
    if (atual && atual.cpfCnpj !== valores.cpf_cnpj)
      throw entradaInvalida(
        'cpf_cnpj',
        `A inscrição ${atual.inscricao} é de ${atual.nome}, que não tem este CPF ou CNPJ. Confira os dois.`,
      );
    const dados = empresaDaLinha(this.act, valores, atual);
    const regime = regimeDaLinha(this.act, valores, dados, atual && this.cadastro.regimesDe(atual.id));
    if (regime && valores.categoria) exigirCategoriaDaLei(this.regras, this.act.hoje, dados, regime);
    return { inscricao, chave, atual, dados, regime };
  }

  private incluir(
    linha: Linha,
    { inscricao, chave, atual, dados, regime }: ReturnType<PlanoDeImportacao['ler']>,
  ): void {
    this.vistas.set(chave, linha.numero);
    const contribuinteId = this.titularDe(linha).id;
    const empresaId = atual?.id ?? newId();
    const antes = this.mudancas.length;
    const indices = indicesDe({ ...dados, inscricao });
    this.gravar('empresa', empresaId, atual, atual ? dados : { ...dados, inscricao, contribuinteId }, indices);
    if (regime) {
      const doMesmoDia = atual && this.cadastro.regimesDe(empresaId).find(({ inicio }) => inicio === regime.inicio);
      this.gravar('enquadramento', doMesmoDia?.id ?? newId(), doMesmoDia, { ...regime, empresaId });
    }
    if (!atual) this.contagem.criados++;
    else {
      this.contagem[this.mudancas.length > antes ? 'alterados' : 'inalterados']++;
      this.avisarDasMudancas(linha, atual, dados, regime);
    }
  }

  private gravar(
    tabela: 'empresa' | 'enquadramento',
    id: string,
    atual: object | undefined,
    dados: object,
    indices = {},
  ) {
    const mudanca = atual ? changed(tabela, id, atual, dados) : created(tabela, { id, ...dados });
    if (!mudanca) return;
    this.mudancas.push(mudanca);
    (atual ? this.alterados : this.novos)[tabela].push({ id, ...dados, ...indices });
  }

  /** An old file must not undo, unseen, what staff have decided since. */
  private avisarDasMudancas(
    linha: Linha,
    atual: EmpresaIdentificada,
    dados: Cadastrada,
    regime: ReturnType<typeof regimeDaLinha>,
  ) {
    const aInscricao = `A inscrição ${atual.inscricao}`;
    if (dados.situacao !== atual.situacao)
      this.avisar(linha, 'situacao', `${aInscricao} passa de ${atual.situacao} a ${dados.situacao}.`);
    if (dados.autorizadaDesde && !atual.autorizadaDesde)
      this.avisar(linha, 'autorizada_desde', `${aInscricao} passa a poder emitir NFS-e.`);
    if (!regime) return;
    const novo = `${NOMES_DOS_REGIMES[regime.regime]}${regime.substituto ? ', como substituto tributário,' : ''}`;
    this.avisar(
      linha,
      'regime',
      `${aInscricao} fica no regime ${novo} desde ${formatarData(regime.inicio)}. As notas já emitidas não são recalculadas.`,
    );
  }

  private titularDe(linha: Linha): Pessoa {
    const [cpfCnpj, nome] = [garantido(linha.valores.cpf_cnpj), garantido(linha.valores.nome)];
    return this.pessoas.acharOuIncluir({ cpfCnpj, nome }, (mensagem) => {
      this.avisar(linha, 'nome', mensagem);
    });
  }

  private avisar({ numero }: Linha, campo: string, mensagem: string): void {
    this.avisos.push({ tipo: 'AVISO', referencia: `Linha ${numero}`, campo, mensagem });
  }
}
