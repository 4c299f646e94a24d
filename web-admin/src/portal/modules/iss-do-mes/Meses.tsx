import { PaginaDaEmpresa } from '@/portal/empresa';
import { MesesDaEmpresa } from '@/shared/mes';
import { Section } from '@/shared/ui';

export default function Meses() {
  return (
    <PaginaDaEmpresa
      title="ISS de cada mês"
      poder="declaracoes"
      help="Abra um mês para encerrá-lo e ver as suas guias. Para pagar vários de uma vez, marque-os: a guia traz os acréscimos dos atrasados."
    >
      {({ id, inicio }) => (
        <Section>
          <MesesDaEmpresa empresaId={id} emitirGuia enderecoDo={(mes) => `${inicio}/iss/${mes}`} />
        </Section>
      )}
    </PaginaDaEmpresa>
  );
}
