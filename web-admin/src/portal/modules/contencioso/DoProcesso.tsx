import { useQuery } from '@/shared/api';
import { AtosDoInteressado, ImpugnacaoDoProcesso, Quadro } from '@/shared/contencioso';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { Loaded, PageLink } from '@/shared/ui';
import { usePodePeticionar } from './use-pode-peticionar';

const SEM_CIENCIA = (
  <>
    Saiu uma decisão. Abra-a na <PageLink to="/caixa-postal">caixa postal</PageLink>: o prazo conta daí.
  </>
);

function MinhaImpugnacao({ processoId: id, passo, emCurso }: ProcessoAberto) {
  const podePeticionar = usePodePeticionar();
  return (
    <Loaded query={useQuery(ImpugnacaoDoProcesso, { id })}>
      {({ processo }) =>
        processo?.impugnacao && (
          <Quadro impugnacao={processo.impugnacao} semCiencia={SEM_CIENCIA}>
            {emCurso && !processo.impugnacao.aguardaCiencia && podePeticionar(processo.contribuinte?.id) && (
              <AtosDoInteressado impugnacao={processo.impugnacao} passo={passo} />
            )}
          </Quadro>
        )
      }
    </Loaded>
  );
}

export default function DoProcesso(processo: ProcessoAberto) {
  return processo.tipo === 'impugnacao' && <MinhaImpugnacao {...processo} />;
}
