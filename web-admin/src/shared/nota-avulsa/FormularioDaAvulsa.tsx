import { useForm } from '@mantine/form';
import { useQuery } from '../api';
import { CamposDaDps, dpsDosValores, valoresDaDps, type DpsInput } from '../iss';
import { paraCopiar, paraSubstituir } from '../iss/reaproveitar';
import { Form, Loaded, Section } from '../ui';
import { MunicipioDaAvulsa, type AvulsaInteiraFragment } from './nota-avulsa.generated';

interface Props {
  inicial?: Partial<DpsInput>;
  salvar: (dps: DpsInput) => Promise<unknown>;
}

export function FormularioDaAvulsa({ inicial, salvar }: Props) {
  const form = useForm({ initialValues: valoresDaDps(inicial) });
  return (
    <Section>
      <Form form={form} submit="Salvar o rascunho" onSubmit={(valores) => salvar(dpsDosValores(valores))}>
        <CamposDaDps form={form} semRps semRetencao />
      </Form>
    </Section>
  );
}

/** The form, filled in from a request: to change it, or for another like it. */
export function AvulsaPreenchida({
  pedido,
  copia,
  salvar,
}: Pick<Props, 'salvar'> & { pedido: AvulsaInteiraFragment; copia?: boolean }) {
  return (
    <Loaded query={useQuery(MunicipioDaAvulsa, {})}>
      {({ municipio }) => (
        <FormularioDaAvulsa
          inicial={(copia ? paraCopiar : paraSubstituir)(pedido, municipio.codigoIbge)}
          salvar={salvar}
        />
      )}
    </Loaded>
  );
}
