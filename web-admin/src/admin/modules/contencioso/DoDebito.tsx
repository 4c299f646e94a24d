import { useQuery } from '@/shared/api';
import { ListaDeImpugnacoes } from '@/shared/contencioso';
import { Loaded, Section } from '@/shared/ui';
import { ImpugnacoesDoDebito } from './impugnacoes.generated';

export default function DoDebito({ debitoId: id }: { debitoId: string }) {
  return (
    <Loaded query={useQuery(ImpugnacoesDoDebito, { id })}>
      {({ debito }) =>
        debito?.impugnacoes[0] && (
          <Section title="Impugnações">
            <ListaDeImpugnacoes impugnacoes={debito.impugnacoes} />
          </Section>
        )
      }
    </Loaded>
  );
}
