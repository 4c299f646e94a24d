import { createHash } from 'node:crypto';
import { formatarReais, normalizar, Recusa, somar, tentar } from '../../kernel/index.js';
import { CABECALHO, ENVIADO_PELO_BANCO, LARGURA, TRAILER } from '../febraban/index.js';
import { lerLinhas, primeirasLinhas, recusarLinha, type LinhaDoArquivo } from '../largura-fixa/index.js';
import type { Cabecalho, Opcao, Pedido, Recibo, Resultado } from './arquivo.js';
import { ENVIADO_AO_BANCO, OPCAO, OUTROS_REGISTROS, PEDIDO, RECIBO, RESULTADO } from './layout.js';
import { foiDebitado } from './resultados.js';

/** `nsr` is the record's place in its group, as these records carry no number. */
export type NoArquivo<Registro> = Registro & { readonly linha: number; readonly nsr: number };

export interface ArquivoDeDebito extends Cabecalho {
  readonly sentido: 'remessa' | 'retorno';
  readonly opcoes: readonly NoArquivo<Opcao>[];
  readonly pedidos: readonly NoArquivo<Pedido>[];
  readonly resultados: readonly NoArquivo<Resultado>[];
  readonly recibos: readonly NoArquivo<Recibo>[];
  /** How many records of other kinds were stepped over. */
  readonly outros: number;
  /** SHA-256 of what the file says: the same however it was saved, and another if any record differs. */
  readonly impressaoDigital: string;
}

const somaDe = (registros: readonly { valor: bigint }[]) => somar(registros, ({ valor }) => valor);

/** One A…Z group, checked as its lines arrive. */
class Grupo {
  private readonly cabecalho: Cabecalho;
  private readonly sentido: ArquivoDeDebito['sentido'];
  private readonly opcoes: NoArquivo<Opcao>[] = [];
  private readonly pedidos: NoArquivo<Pedido>[] = [];
  private readonly resultados: NoArquivo<Resultado>[] = [];
  private readonly recibos: NoArquivo<Recibo>[] = [];
  private readonly impressao = createHash('sha256');
  private outros = 0;
  private detalhes = 0;

  constructor(readonly abertura: LinhaDoArquivo) {
    const { sentido, banco, convenio, data, nsa } = CABECALHO.ler(abertura);
    if (sentido !== ENVIADO_AO_BANCO && sentido !== ENVIADO_PELO_BANCO)
      throw recusarLinha(abertura, `o arquivo deveria começar com A1 ou A2, e não com A${sentido}.`);
    if (!convenio) throw recusarLinha(abertura, 'o cabeçalho não traz o convênio.');
    this.sentido = sentido === ENVIADO_AO_BANCO ? 'remessa' : 'retorno';
    this.cabecalho = { banco, convenio, data, nsa };
    this.impressao.update([banco, convenio, data, nsa].join('\t'));
  }

  receber(linha: LinhaDoArquivo): void {
    const letra = linha.texto.charAt(0);
    const nsr = ++this.detalhes;
    const situar = <Lido extends { registro: string }>({ registro, ...campos }: Lido) => {
      // Stored with each file received: changing what goes in would make every file sent again look altered.
      this.impressao.update(`\n${[nsr, registro, ...Object.values<unknown>(campos)].join('\t')}`);
      return { linha: linha.numero, nsr, ...campos };
    };
    const doBanco = this.sentido === 'retorno';
    if (letra === 'B' && doBanco) this.opcoes.push(situar(OPCAO.ler(linha)));
    else if (letra === 'E' && !doBanco) this.pedidos.push(situar(PEDIDO.ler(linha)));
    else if (letra === 'F' && doBanco) this.resultados.push(situar(RESULTADO.ler(linha)));
    else if (letra === 'J') this.recibos.push(situar(RECIBO.ler(linha)));
    else if (OUTROS_REGISTROS.includes(letra)) this.outros += 1;
    else {
      const onde = doBanco ? 'um retorno' : 'uma remessa';
      throw recusarLinha(
        linha,
        `o tipo de registro ${JSON.stringify(letra)} não existe em ${onde} de débito automático.`,
      );
    }
  }

  fechar(linha: LinhaDoArquivo): ArquivoDeDebito {
    const { cabecalho, sentido, opcoes, pedidos, resultados, recibos, outros, detalhes } = this;
    const declarado = TRAILER.ler(linha);
    if (declarado.registros !== detalhes + 2)
      throw recusarLinha(linha, `o registro Z declara ${declarado.registros} registros, mas há ${detalhes + 2}.`);
    const total = somaDe(pedidos) + somaDe(resultados);
    // Only one source says that refused debits count in the total, so a total without them is taken too.
    const soDebitados = sentido === 'retorno' && declarado.total === somaDe(resultados.filter(foiDebitado));
    if (declarado.total !== total && !soDebitados) {
      const somas = `${formatarReais(declarado.total)}, mas os registros somam ${formatarReais(total)}`;
      throw recusarLinha(linha, `o registro Z declara o total de ${somas}.`);
    }
    const impressaoDigital = this.impressao.digest('hex');
    return { sentido, ...cabecalho, opcoes, pedidos, resultados, recibos, outros, impressaoDigital };
  }
}

function lerGrupos(linhas: readonly LinhaDoArquivo[]): ArquivoDeDebito[] {
  const ultima = linhas.at(-1);
  if (!ultima) throw new Recusa('ARQUIVO_INVALIDO', 'O arquivo está vazio.');
  const lidos: ArquivoDeDebito[] = [];
  let grupo: Grupo | undefined;
  for (const linha of linhas) {
    const letra = linha.texto[0];
    if (!grupo) {
      if (letra !== 'A') throw recusarLinha(linha, 'falta o cabeçalho (registro A) que abre o arquivo.');
      grupo = new Grupo(linha);
    } else if (letra === 'A') {
      throw recusarLinha(linha, `começa outro arquivo, mas falta o registro Z ao da linha ${grupo.abertura.numero}.`);
    } else if (letra === 'Z') {
      lidos.push(grupo.fechar(linha));
      grupo = undefined;
    } else grupo.receber(linha);
  }
  if (grupo) throw recusarLinha(ultima, 'o arquivo está incompleto: termina sem o trailer (registro Z).');
  return lidos;
}

/** Reads a remessa or a return, one result for each A…Z group. Any fault refuses the whole file. */
export function lerDebitoAutomatico(bytes: Buffer): ArquivoDeDebito[] {
  const lidos = tentar(() => lerGrupos(lerLinhas(bytes, LARGURA)));
  if (!(lidos instanceof Recusa)) return lidos;
  throw new Recusa(lidos.codigo, `${lidos.message} Baixe o arquivo de novo e use-o sem alterações.`);
}

/** By its details, as some banks leave the header's service blank; by the header only if it has none. */
export function pareceDebitoAutomatico(bytes: Buffer): boolean {
  const [cabecalho = '', ...demais] = primeirasLinhas(bytes, LARGURA);
  if (!/^A\d/.test(cabecalho)) return /^[BEF].{43}20\d{6}.{97}[012]\s*$/.test(cabecalho);
  const detalhes = demais.filter((linha) => !/^[AZ]/.test(linha));
  if (detalhes.some((linha) => linha.startsWith('G'))) return false;
  const dele = (linha: string) => `BEFJ${OUTROS_REGISTROS}`.includes(linha.charAt(0));
  return detalhes.some(dele) || normalizar(cabecalho.slice(75)).includes('autom');
}
