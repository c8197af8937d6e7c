openapi: 3.1.0
info:
  title: Stackledger API
  version: '1'
  description: Facility emission reporting. Create a token under API tokens, and send
    it as a Bearer token.
paths:
  /api/v1/anzsic-classes/:
    get:
      operationId: anzsic_classes_list
      description: The classes of ANZSIC 2006, from the Australian Bureau of Statistics.
        A facility's `anzsic` is a `code`.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Words, all of which must match.
      tags:
      - anzsic-classes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAnzsicClassList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/changes/:
    get:
      operationId: changes_list
      description: 'The history: who changed what, when, and from what. The newest
        comes first.'
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - in: query
        name: organisation
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: record
        schema:
          type: string
          format: uuid
      - in: query
        name: report
        schema:
          type: string
          format: uuid
      tags:
      - changes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChangeList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/cited-factors/:
    get:
      operationId: cited_factors_list
      description: |-
        Factors that sources cite from publications. A regulator sees only those of submitted reports.

        To use one again, copy its `substance`, `factor` and `citation` into a source's `cited_factors`.
      parameters:
      - in: query
        name: organisation
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: substance
        schema:
          type: string
          minLength: 1
        description: A key from `substances/`.
      tags:
      - cited-factors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReusableFactorList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/control-devices/:
    get:
      operationId: control_devices_list
      description: A process unit's control devices. The devices act on each of the
        unit's sources that has `use_devices`.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: process_unit
        schema:
          type: string
          format: uuid
      tags:
      - control-devices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedControlDeviceList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: control_devices_create
      description: A process unit's control devices. The devices act on each of the
        unit's sources that has `use_devices`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - control-devices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlDeviceRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlDevice'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/control-devices/{id}/:
    get:
      operationId: control_devices_retrieve
      description: A process unit's control devices. The devices act on each of the
        unit's sources that has `use_devices`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - control-devices
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlDevice'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: control_devices_update
      description: A process unit's control devices. The devices act on each of the
        unit's sources that has `use_devices`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - control-devices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlDeviceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlDevice'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: control_devices_partial_update
      description: A process unit's control devices. The devices act on each of the
        unit's sources that has `use_devices`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - control-devices
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedControlDeviceRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlDevice'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: control_devices_destroy
      description: A process unit's control devices. The devices act on each of the
        unit's sources that has `use_devices`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - control-devices
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/destinations/:
    get:
      operationId: destinations_list
      description: The destinations that a source may have, and that a result's lines
        and totals name, by `key`.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - destinations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDestinationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/equipment-counts/:
    get:
      operationId: equipment_counts_list
      description: Counts of components that may leak. A source names its counts in
        `equipment`.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - equipment-counts
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEquipmentCountList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: equipment_counts_create
      description: Counts of components that may leak. A source names its counts in
        `equipment`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - equipment-counts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EquipmentCountRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCount'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/equipment-counts/{id}/:
    get:
      operationId: equipment_counts_retrieve
      description: Counts of components that may leak. A source names its counts in
        `equipment`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - equipment-counts
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCount'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: equipment_counts_update
      description: Counts of components that may leak. A source names its counts in
        `equipment`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - equipment-counts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EquipmentCountRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCount'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: equipment_counts_partial_update
      description: Counts of components that may leak. A source names its counts in
        `equipment`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - equipment-counts
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedEquipmentCountRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCount'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: equipment_counts_destroy
      description: Counts of components that may leak. A source names its counts in
        `equipment`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - equipment-counts
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/estimates/:
    post:
      operationId: estimates_create
      description: Queue a document. Its faults come back as the estimate's `errors`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: query
        name: organisation
        schema:
          type: string
          format: uuid
        description: The organisation that may read the estimate. By default your
          only organisation, or else only you.
      tags:
      - estimates
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InventoryDocument'
          application/yaml:
            schema:
              $ref: '#/components/schemas/InventoryDocument'
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Estimate'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/estimates/{id}/:
    get:
      operationId: estimates_retrieve
      description: Ask again until `status` is `done` or `failed`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - estimates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Estimate'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/facilities/:
    get:
      operationId: facilities_list
      description: Your organisations' facilities, or for a regulator those of the
        jurisdiction.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: imported_instead
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: |-
          The facility imported the latest year that has fallen due, and would otherwise be overdue.

          * `true` - true
          * `false` - false
      - in: query
        name: jurisdiction
        schema:
          type: string
          enum:
          - ACT
          - NSW
          - NT
          - QLD
          - SA
          - TAS
          - VIC
          - WA
        description: |-
          * `ACT` - Australian Capital Territory
          * `NSW` - New South Wales
          * `NT` - Northern Territory
          * `QLD` - Queensland
          * `SA` - South Australia
          * `TAS` - Tasmania
          * `VIC` - Victoria
          * `WA` - Western Australia
      - in: query
        name: name
        schema:
          type: string
        description: Part of the name.
      - in: query
        name: organisation
        schema:
          type: string
          format: uuid
      - in: query
        name: overdue
        schema:
          type: string
          enum:
          - 'false'
          - 'true'
        description: |-
          A report is still owed for the latest reporting year that has fallen due. A submitted part year is enough, unless a report for another part was started. After a change of reporting year, the transition period is owed.

          * `true` - true
          * `false` - false
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - facilities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFacilityList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: facilities_create
      description: Your organisations' facilities, or for a regulator those of the
        jurisdiction.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - facilities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FacilityRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Facility'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/facilities/{id}/:
    get:
      operationId: facilities_retrieve
      description: Your organisations' facilities, or for a regulator those of the
        jurisdiction.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - facilities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Facility'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: facilities_update
      description: Your organisations' facilities, or for a regulator those of the
        jurisdiction.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - facilities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FacilityRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Facility'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: facilities_partial_update
      description: Your organisations' facilities, or for a regulator those of the
        jurisdiction.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - facilities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFacilityRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Facility'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: facilities_destroy
      description: Your organisations' facilities, or for a regulator those of the
        jurisdiction.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - facilities
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/factor-import-jobs/:
    get:
      operationId: factor_import_jobs_list
      description: An administrator's factor table, which is previewed and then applied
        in the background.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - factor-import-jobs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFactorImportJobList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: factor_import_jobs_create
      description: Upload a table. Then get the job until its `status` is `previewed`
        or `failed`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - factor-import-jobs
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FactorImportJobDetailRequest'
        required: true
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FactorImportJobDetail'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/factor-import-jobs/{id}/:
    get:
      operationId: factor_import_jobs_retrieve
      description: An administrator's factor table, which is previewed and then applied
        in the background.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - factor-import-jobs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FactorImportJobDetail'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/factor-import-jobs/{id}/apply/:
    post:
      operationId: factor_import_jobs_apply_create
      description: Apply the preview, all or nothing. Then get the job until it is
        `applied`, `outdated` or `failed`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - factor-import-jobs
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FactorImportJobDetail'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/factor-import-jobs/{id}/changes/:
    get:
      operationId: factor_import_jobs_changes_retrieve
      description: Download what becomes of every row of the file.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - factor-import-jobs
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/factor-imports/:
    post:
      operationId: factor_imports_create
      description: An administrator adds and revises factors from a table, all or
        nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Report what would change, and save nothing.
      tags:
      - factor-imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/FactorImportRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FactorImport'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/factors/:
    get:
      operationId: factors_list
      description: This installation's factor library. Values are text, as printed.
        An administrator edits them in the admin.
      parameters:
      - in: query
        name: library
        schema:
          type: string
      - in: query
        name: operation
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: path
        schema:
          type: string
      - in: query
        name: rating
        schema:
          type: string
      - in: query
        name: search
        schema:
          type: string
        description: Words, all of which must match.
      - in: query
        name: status
        schema:
          type: string
      - in: query
        name: substance
        schema:
          type: string
      tags:
      - factors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFactorList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/invitations/:
    get:
      operationId: invitations_list
      description: Invitations to join an organisation. Creating one emails its link.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: organisation
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - invitations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvitationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: invitations_create
      description: Invitations to join an organisation. Creating one emails its link.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InvitationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invitation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/invitations/{id}/:
    get:
      operationId: invitations_retrieve
      description: Invitations to join an organisation. Creating one emails its link.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - invitations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invitation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: invitations_destroy
      description: Invitations to join an organisation. Creating one emails its link.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - invitations
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/invitations/accept/:
    post:
      operationId: invitations_accept_create
      description: Join the organisation that invited you.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/JoinRequest'
        required: true
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/limits/:
    get:
      operationId: limits_list
      description: The limits in a facility's licence. A report includes each limit
        that applied on any of its days.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - limits
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLimitList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: limits_create
      description: The limits in a facility's licence. A report includes each limit
        that applied on any of its days.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - limits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LimitRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Limit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/limits/{id}/:
    get:
      operationId: limits_retrieve
      description: The limits in a facility's licence. A report includes each limit
        that applied on any of its days.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - limits
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Limit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: limits_update
      description: The limits in a facility's licence. A report includes each limit
        that applied on any of its days.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - limits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LimitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Limit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: limits_partial_update
      description: The limits in a facility's licence. A report includes each limit
        that applied on any of its days.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - limits
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLimitRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Limit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: limits_destroy
      description: The limits in a facility's licence. A report includes each limit
        that applied on any of its days.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - limits
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/members/:
    get:
      operationId: members_list
      description: An organisation's members. A certifier sets their roles, and removes
        them.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: organisation
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - members
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/members/{id}/:
    get:
      operationId: members_retrieve
      description: An organisation's members. A certifier sets their roles, and removes
        them.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - members
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: members_partial_update
      description: An organisation's members. A certifier sets their roles, and removes
        them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - members
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMemberRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: members_destroy
      description: An organisation's members. A certifier sets their roles, and removes
        them.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - members
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/methods/:
    get:
      operationId: methods_list
      description: The estimation methods, with their inputs.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - methods
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMethodList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/operations/:
    get:
      operationId: operations_list
      description: The operations of the factor library. Australian operations come
        first, and retired codes last.
      parameters:
      - in: query
        name: fuel
        schema:
          type: string
        description: The key of the fuel that the factors are per amount of.
      - in: query
        name: library
        schema:
          type: string
        description: Such as npi-engines.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: product
        schema:
          type: string
        description: The key of the product that the factors are per amount of.
      - in: query
        name: scc
        schema:
          type: string
        description: A source classification code of the US EPA, or its first digits.
      - in: query
        name: search
        schema:
          type: string
        description: Words, a source classification code, a fuel or a substance. The
          best match comes first. If no operation has every word, those that have
          some of the words are listed.
      - in: query
        name: substance
        schema:
          type: string
        description: The key of a substance that the operation can estimate.
      tags:
      - operations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOperationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/operations/{path}/:
    get:
      operationId: operations_retrieve
      description: One operation, with its factors and the published rows that are
        left out.
      parameters:
      - in: path
        name: path
        schema:
          type: string
        description: Such as webfire/10200602.
        required: true
      tags:
      - operations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OperationDetail'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/organisations/:
    get:
      operationId: organisations_list
      description: The organisations that you belong to. Whoever creates one is its
        first certifier.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOrganisationList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: organisations_create
      description: The organisations that you belong to. Whoever creates one is its
        first certifier.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - organisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrganisationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/organisations/{id}/:
    get:
      operationId: organisations_retrieve
      description: The organisations that you belong to. Whoever creates one is its
        first certifier.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: organisations_update
      description: The organisations that you belong to. Whoever creates one is its
        first certifier.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OrganisationRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: organisations_partial_update
      description: The organisations that you belong to. Whoever creates one is its
        first certifier.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedOrganisationRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: organisations_destroy
      description: The organisations that you belong to. Whoever creates one is its
        first certifier.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - organisations
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/organisations/{id}/sites/:
    get:
      operationId: organisations_sites_retrieve
      description: 'All of the organisation''s sites in one year: totals, trends,
        intensities, deadlines and limits at risk.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: product
        schema:
          type: string
          minLength: 1
        description: The product that `kg_per_t` is per tonne of.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1970
        description: The year in which the reporting years end.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Company'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/organisations/{id}/sites/workbook/:
    get:
      operationId: organisations_sites_workbook_retrieve
      description: Download the same as a workbook.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: product
        schema:
          type: string
          minLength: 1
        description: The product that `kg_per_t` is per tonne of.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1970
        description: The year in which the reporting years end.
      tags:
      - organisations
      security:
      - token: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/past-year-imports/:
    post:
      operationId: past_year_imports_create
      description: Add or replace each year of the file. A year that is refused has
        its reason, and stops no other year.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Report what would change, and save nothing.
      tags:
      - past-year-imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/PastYearsFileRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastYearsImported'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/past-years/:
    get:
      operationId: past_years_list
      description: 'Years that a facility reported elsewhere. They are history: never
        drafts, never overdue and never sealed.'
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - past-years
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPastYearList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: past_years_create
      description: 'Years that a facility reported elsewhere. They are history: never
        drafts, never overdue and never sealed.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - past-years
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PastYearRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastYear'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/past-years/{id}/:
    get:
      operationId: past_years_retrieve
      description: 'Years that a facility reported elsewhere. They are history: never
        drafts, never overdue and never sealed.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - past-years
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastYear'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: past_years_update
      description: 'Years that a facility reported elsewhere. They are history: never
        drafts, never overdue and never sealed.'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - past-years
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PastYearRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastYear'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: past_years_partial_update
      description: 'Years that a facility reported elsewhere. They are history: never
        drafts, never overdue and never sealed.'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - past-years
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPastYearRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PastYear'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: past_years_destroy
      description: 'Years that a facility reported elsewhere. They are history: never
        drafts, never overdue and never sealed.'
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - past-years
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/process-units/:
    get:
      operationId: process_units_list
      description: The parts of a plant that sources belong to.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - process-units
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProcessUnitList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: process_units_create
      description: The parts of a plant that sources belong to.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - process-units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProcessUnitRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProcessUnit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/process-units/{id}/:
    get:
      operationId: process_units_retrieve
      description: The parts of a plant that sources belong to.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - process-units
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProcessUnit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: process_units_update
      description: The parts of a plant that sources belong to.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - process-units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProcessUnitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProcessUnit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: process_units_partial_update
      description: The parts of a plant that sources belong to.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - process-units
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedProcessUnitRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ProcessUnit'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: process_units_destroy
      description: The parts of a plant that sources belong to.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - process-units
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/published-year-imports/:
    post:
      operationId: published_year_imports_create
      description: Loads one published year for the regulator's jurisdiction, in place
        of any that ends in the same year.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Report what would change, and save nothing.
      tags:
      - published-year-imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/HistoryFileRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedYearLoaded'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/published-years/:
    get:
      operationId: published_years_list
      description: Whole years of the NPI's published data, for the regulator's sector
        inventory and peers.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - published-years
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPublishedYearList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/published-years/{id}/:
    get:
      operationId: published_years_retrieve
      description: Whole years of the NPI's published data, for the regulator's sector
        inventory and peers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - published-years
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedYearDetail'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: published_years_destroy
      description: Whole years of the NPI's published data, for the regulator's sector
        inventory and peers.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - published-years
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/published-years/{id}/match/:
    post:
      operationId: published_years_match_create
      description: Say which published facility a registered facility is, so that
        it is not counted twice.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - published-years
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MatchRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PublishedYearDetail'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/release-points/:
    get:
      operationId: release_points_list
      description: Stacks and outfalls. A source gives its share at each in `inputs.released_at`,
        by the point's `key`.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - release-points
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReleasePointList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: release_points_create
      description: Stacks and outfalls. A source gives its share at each in `inputs.released_at`,
        by the point's `key`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - release-points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReleasePointRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReleasePoint'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/release-points/{id}/:
    get:
      operationId: release_points_retrieve
      description: Stacks and outfalls. A source gives its share at each in `inputs.released_at`,
        by the point's `key`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - release-points
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReleasePoint'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: release_points_update
      description: Stacks and outfalls. A source gives its share at each in `inputs.released_at`,
        by the point's `key`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - release-points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReleasePointRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReleasePoint'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: release_points_partial_update
      description: Stacks and outfalls. A source gives its share at each in `inputs.released_at`,
        by the point's `key`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - release-points
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedReleasePointRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReleasePoint'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: release_points_destroy
      description: Stacks and outfalls. A source gives its share at each in `inputs.released_at`,
        by the point's `key`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - release-points
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/:
    get:
      operationId: reports_list
      description: A facility's report for one period. A regulator sees only those
        that were submitted, as they were sealed.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: covers
        schema: {}
        description: A day within the period.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - in: query
        name: order
        schema:
          type: string
          enum:
          - attention
        description: |-
          The order of the regulator's queue.

          * `attention` - attention
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: period_end
        schema:
          type: string
          format: date
      - in: query
        name: period_start
        schema:
          type: string
          format: date
      - in: query
        name: status
        schema:
          type: string
          enum:
          - accepted
          - draft
          - ready
          - returned
          - submitted
        description: |-
          * `draft` - Draft
          * `ready` - Ready
          * `submitted` - Submitted
          * `returned` - Returned
          * `accepted` - Accepted
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_create
      description: A facility's report for one period. A regulator sees only those
        that were submitted, as they were sealed.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/:
    get:
      operationId: reports_retrieve
      description: A facility's report for one period. A regulator sees only those
        that were submitted, as they were sealed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: reports_update
      description: A facility's report for one period. A regulator sees only those
        that were submitted, as they were sealed.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: reports_partial_update
      description: A facility's report for one period. A regulator sees only those
        that were submitted, as they were sealed.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedReportRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: reports_destroy
      description: A facility's report for one period. A regulator sees only those
        that were submitted, as they were sealed.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/accept/:
    post:
      operationId: reports_accept_create
      description: The regulator accepts the latest version.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/amend/:
    post:
      operationId: reports_amend_create
      description: Open an accepted report again, as a draft.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AmendRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/bundle/:
    get:
      operationId: reports_bundle_retrieve
      description: Download the latest version's zip bundle. A report that was never
        submitted has no bundle.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/carried/:
    get:
      operationId: reports_carried_retrieve
      description: List the figures that are still last year's, and the factors that
        have changed since last year.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CarriedOver'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_carried_create
      description: Confirm that some of last year's figures are this year's too.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CarriedOver'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/change/:
    get:
      operationId: reports_change_retrieve
      description: 'For members: each substance beside last year''s, with its trend
        and the causes of the change.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/YearOnYear'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/confidence/:
    get:
      operationId: reports_confidence_retrieve
      description: 'For each substance: its ranges, its shares by technique and rating,
        and what to measure next.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  version:
                    type: integer
                    nullable: true
                    description: The sealed version, or null for the draft.
                  substances:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryConfidence'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/control-options/:
    get:
      operationId: reports_control_options_retrieve
      description: Each device of each control study. `details.money` says what its
        costs are in.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  version:
                    type: integer
                    nullable: true
                    description: The sealed version, or null for the draft.
                  control_options:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryAssessment'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/copy/:
    post:
      operationId: reports_copy_create
      description: Start the next year's report from this one. Its figures must then
        be confirmed or replaced.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/document/:
    get:
      operationId: reports_document_retrieve
      description: Get the report's inputs as one inventory document.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InventoryDocument'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: reports_document_update
      description: Replace the report's period, sections and sources with a document's,
        all or nothing.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Report what would change, and save nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/InventoryDocument'
          application/yaml:
            schema:
              $ref: '#/components/schemas/InventoryDocument'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DocumentWritten'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/greenhouse/:
    get:
      operationId: reports_greenhouse_retrieve
      description: CO₂-e, energy and their intensities, with the lines behind them.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  version:
                    type: integer
                    nullable: true
                    description: The sealed version, or null for the draft.
                  greenhouse:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryAssessment'
                  lines:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryLine'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/inputs-workbook/:
    get:
      operationId: reports_inputs_workbook_retrieve
      description: Download the inputs as a workbook. To apply edits, upload it to
        `uploads/` and post to its `apply/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/limits/:
    get:
      operationId: reports_limits_retrieve
      description: Each licence limit beside its figure, and the six-minute averages
        of opacity.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  version:
                    type: integer
                    nullable: true
                    description: The sealed version, or null for the draft.
                  limits:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryAssessment'
                  opacity:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryAssessment'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/monthly-sheet/:
    post:
      operationId: reports_monthly_sheet_create
      description: Add the figures of a monthly sheet, sent as `multipart/form-data`.
        Other months keep their figures.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Report what would change, and save nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/SheetRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SheetRead'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/months/:
    get:
      operationId: reports_months_retrieve
      description: Each substance's emissions in each month, with the year to date
        and the last twelve months.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Months'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/months/{month}/:
    put:
      operationId: reports_month_update
      description: Send one month's amounts by series. An amount replaces any sent
        before, and null makes it missing again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: month
        schema:
          type: string
        description: Such as 2024-07.
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties:
                type: string
                nullable: true
              example:
                urea: 21000 t
                natural-gas: 64000 GJ
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  type: string
                  nullable: true
                example:
                  urea: 21000 t
                  natural-gas: 64000 GJ
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/pdf/:
    get:
      operationId: reports_pdf_retrieve
      description: Download the PDF of the sealed version, or a PDF that is marked
        as a draft.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/peers/:
    get:
      operationId: reports_peers_retrieve
      description: 'For the regulator: the latest version''s kg per tonne of product,
        beside other facilities''.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Peers'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/projection/:
    get:
      operationId: reports_projection_retrieve
      description: Where a draft's year is heading, against its thresholds and annual
        limits. It is never sealed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Projection'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/ready/:
    post:
      operationId: reports_ready_create
      description: Hand the report to the certifier. A 409 lists the findings that
        block it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/recalculate/:
    post:
      operationId: reports_recalculate_create
      description: Calculate again after a failed job. Ordinary changes are calculated
        automatically.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/releases/:
    get:
      operationId: reports_releases_retrieve
      description: Each substance at each stack and outfall, in kg and g/s. An empty
        `id` is for sources that name none.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  version:
                    type: integer
                    nullable: true
                    description: The sealed version, or null for the draft.
                  release_points:
                    type: array
                    items:
                      $ref: '#/components/schemas/InventoryRelease'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/results/:
    get:
      operationId: reports_results_retrieve
      description: Get the result for the present inputs and factors. Ask again until
        `status` is `done` or `failed`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Results'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/return/:
    post:
      operationId: reports_return_create
      description: The regulator returns the latest version, with a message that says
        what to correct.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/stacks/:
    get:
      operationId: reports_stacks_retrieve
      description: Download the CSV sheet of each stack's parameters and emission
        rates, for dispersion modelling.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/submit/:
    post:
      operationId: reports_submit_create
      description: 'A certifier seals a version, confirming: “I am authorised to submit
        this report for the facility. It was prepared with due diligence, and to the
        best of my knowledge it is true and complete.”'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SubmitRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/transcription/:
    get:
      operationId: reports_transcription_retrieve
      description: Download the CSV sheet for typing the figures into the government's
        portal.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/withdraw-amendment/:
    post:
      operationId: reports_withdraw_amendment_create
      description: Close an amendment that has not been submitted. Its changes to
        inputs and facility records are undone.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{id}/workbook/:
    get:
      operationId: reports_workbook_retrieve
      description: Download the Excel workbook, with the working.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/attachments/:
    get:
      operationId: reports_attachments_list
      description: Evidence for a report's sources, sent as `multipart/form-data`.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report attachments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttachmentList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_attachments_create
      description: Evidence for a report's sources, sent as `multipart/form-data`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report attachments
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AttachmentRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/attachments/{id}/:
    get:
      operationId: reports_attachments_retrieve
      description: Evidence for a report's sources, sent as `multipart/form-data`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report attachments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: reports_attachments_destroy
      description: Evidence for a report's sources, sent as `multipart/form-data`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report attachments
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/attachments/{id}/content/:
    get:
      operationId: reports_attachments_content_retrieve
      description: Download the file.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report attachments
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/comments/:
    get:
      operationId: reports_comments_list
      description: Comments on a version, or on one of its sources by its id in the
        document. Both sides see and write them.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report comments
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCommentList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_comments_create
      description: Comments on a version, or on one of its sources by its id in the
        document. Both sides see and write them.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report comments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CommentRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/findings/:
    get:
      operationId: reports_findings_list
      description: 'The to-do list: errors, then warnings, then notes. Errors block
        submission, and so do unexplained warnings.'
      parameters:
      - in: query
        name: level
        schema:
          type: string
          enum:
          - error
          - note
          - warning
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report findings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFindingList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/findings/{id}/:
    get:
      operationId: reports_findings_retrieve
      description: 'The to-do list: errors, then warnings, then notes. Errors block
        submission, and so do unexplained warnings.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report findings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Finding'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: reports_findings_partial_update
      description: Explain a warning. If the figures behind the warning change, the
        warning needs a new explanation.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report findings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedExplanationRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Finding'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/notes/:
    get:
      operationId: reports_notes_list
      description: The regulator's private notes.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report notes
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNoteList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_notes_create
      description: The regulator's private notes.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report notes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NoteRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Note'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/sources/:
    get:
      operationId: reports_sources_list
      description: A report's sources. `inputs` has the method's keys, except runs
        (`stack_test`) and counts (`equipment`).
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: key
        schema:
          type: string
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report sources
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSourceList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_sources_create
      description: A report's sources. `inputs` has the method's keys, except runs
        (`stack_test`) and counts (`equipment`).
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/sources/{id}/:
    get:
      operationId: reports_sources_retrieve
      description: A report's sources. `inputs` has the method's keys, except runs
        (`stack_test`) and counts (`equipment`).
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report sources
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: reports_sources_update
      description: A report's sources. `inputs` has the method's keys, except runs
        (`stack_test`) and counts (`equipment`).
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SourceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: reports_sources_partial_update
      description: A report's sources. `inputs` has the method's keys, except runs
        (`stack_test`) and counts (`equipment`).
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report sources
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSourceRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Source'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: reports_sources_destroy
      description: A report's sources. `inputs` has the method's keys, except runs
        (`stack_test`) and counts (`equipment`).
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report sources
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/uploads/:
    get:
      operationId: reports_uploads_list
      description: Data files that a report's sources name in `file`, and edited workbooks.
        Send them as `multipart/form-data`.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUploadList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: reports_uploads_create
      description: Upload a file. It replaces an earlier file of the same name, unless
        a source would then fail.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report uploads
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/uploads/{id}/:
    get:
      operationId: reports_uploads_retrieve
      description: Data files that a report's sources name in `file`, and edited workbooks.
        Send them as `multipart/form-data`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Upload'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: reports_uploads_destroy
      description: Data files that a report's sources name in `file`, and edited workbooks.
        Send them as `multipart/form-data`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report uploads
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/uploads/{id}/apply/:
    post:
      operationId: reports_uploads_apply_create
      description: Replace the report's sections and sources with those of an inputs
        workbook, all or nothing.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: query
        name: dry_run
        schema:
          type: boolean
        description: Report what would change, and save nothing.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DocumentWritten'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/uploads/{id}/content/:
    get:
      operationId: reports_uploads_content_retrieve
      description: Download the file.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report uploads
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/:
    get:
      operationId: reports_versions_list
      description: A report's sealed versions, the latest first. They never change,
        but each release gives its own `recheck`.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVersionList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/:
    get:
      operationId: reports_versions_retrieve
      description: A report's sealed versions, the latest first. They never change,
        but each release gives its own `recheck`.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Version'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/bundle/:
    get:
      operationId: reports_versions_bundle_retrieve
      description: Download the zip bundle.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/compare/:
    get:
      operationId: reports_versions_compare_retrieve
      description: List the differences between this version (`before`) and another
        version (`after`).
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: with
        schema:
          type: string
        description: Another version's number, the id of any version of the facility,
          or `draft`.
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/document/:
    get:
      operationId: reports_versions_document_retrieve
      description: The sealed inputs.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InventoryDocument'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/files/{sha256}/:
    get:
      operationId: reports_versions_files_retrieve
      description: Download one file of the sealed evidence.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: sha256
        schema:
          type: string
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/pdf/:
    get:
      operationId: reports_versions_pdf_retrieve
      description: Download the version's PDF.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/results/:
    get:
      operationId: reports_versions_results_retrieve
      description: The sealed result.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Results'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/stacks/:
    get:
      operationId: reports_versions_stacks_retrieve
      description: Download the CSV sheet of each stack's parameters and emission
        rates.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/transcription/:
    get:
      operationId: reports_versions_transcription_retrieve
      description: Download the CSV sheet for typing the figures into the government's
        portal.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/verify/:
    get:
      operationId: reports_versions_verify_retrieve
      description: Check the bundle's hashes and recompute its result, as `stackledger
        verify` does.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verdict'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/reports/{report_id}/versions/{number}/workbook/:
    get:
      operationId: reports_versions_workbook_retrieve
      description: Download the Excel workbook, with the working.
      parameters:
      - in: path
        name: number
        schema:
          type: integer
        required: true
      - in: path
        name: report_id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - report versions
      security:
      - token: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/sector/:
    get:
      operationId: sector_list
      description: Totals by year and substance, from each report's latest accepted
        version and the unreported plants.
      parameters:
      - in: query
        name: measure
        schema:
          enum:
          - acetaldehyde
          - acetic-acid
          - acetone
          - acetonitrile
          - acrolein
          - acrylamide
          - acrylic-acid
          - acrylonitrile
          - ammonia
          - aniline
          - antimony
          - arsenic
          - benzene
          - hexachlorobenzene
          - beryllium
          - biphenyl
          - boron
          - 1-3-butadiene
          - cadmium
          - carbon-disulfide
          - co
          - chlorine
          - chlorine-dioxide
          - chloroethane
          - chloroform
          - chlorophenols
          - chromium-iii
          - chromium-vi
          - cobalt
          - copper
          - cumene
          - cyanide
          - cyclohexane
          - 1-2-dibromoethane
          - dibutyl-phthalate
          - 1-2-dichloroethane
          - dichloromethane
          - ethanol
          - 2-ethoxyethanol
          - 2-ethoxyethanol-acetate
          - ethyl-acetate
          - ethyl-butyl-ketone
          - ethylbenzene
          - ethylene-glycol
          - ethylene-oxide
          - dehp
          - fluoride
          - formaldehyde
          - glutaraldehyde
          - n-hexane
          - hydrochloric-acid
          - hydrogen-sulfide
          - lead
          - magnesium-oxide-fume
          - manganese
          - mercury
          - methanol
          - 2-methoxyethanol
          - 2-methoxyethanol-acetate
          - methyl-ethyl-ketone
          - methyl-isobutyl-ketone
          - methyl-methacrylate
          - moca
          - methylene-bis-phenylisocyanate
          - nickel
          - nickel-carbonyl
          - nickel-subsulfide
          - nitric-acid
          - organo-tin
          - nox
          - pm2.5
          - pm10
          - phenol
          - phosphoric-acid
          - pcb
          - dioxins
          - pah
          - selenium
          - styrene
          - so2
          - sulfuric-acid
          - 1-1-2-2-tetrachloroethane
          - tetrachloroethylene
          - toluene
          - toluene-2-4-diisocyanate
          - total-nitrogen
          - total-phosphorus
          - voc
          - 1-1-2-trichloroethane
          - trichloroethylene
          - vinyl-chloride-monomer
          - xylenes
          - zinc
          - pm
          - co2
          - ch4
          - n2o
          - pm5
          - anthracene
          - pyrene
          - benzo-g-h-i-perylene
          - indeno-1-2-3-c-d-pyrene
          - benzo-b-fluoranthene
          - fluoranthene
          - benzo-k-fluoranthene
          - acenaphthylene
          - chrysene
          - polycyclic-organic-matter
          - benzo-a-pyrene
          - dibenzo-a-h-anthracene
          - 3-methylcholanthrene
          - benz-a-anthracene
          - 7-12-dimethylbenz-a-anthracene
          - total-chromium
          - acenaphthene
          - phenanthrene
          - fluorene
          - naphthalene
          - 2-methylnaphthalene
          - pm-condensible
          - pm-filterable
          - pm10-filterable
          - pm2.5-filterable
          - direct_co2
          - indirect_co2
          - co2e
          type: string
          minLength: 1
        description: |-
          One substance or greenhouse total. The default is all of them.

          * `acetaldehyde` - acetaldehyde
          * `acetic-acid` - acetic-acid
          * `acetone` - acetone
          * `acetonitrile` - acetonitrile
          * `acrolein` - acrolein
          * `acrylamide` - acrylamide
          * `acrylic-acid` - acrylic-acid
          * `acrylonitrile` - acrylonitrile
          * `ammonia` - ammonia
          * `aniline` - aniline
          * `antimony` - antimony
          * `arsenic` - arsenic
          * `benzene` - benzene
          * `hexachlorobenzene` - hexachlorobenzene
          * `beryllium` - beryllium
          * `biphenyl` - biphenyl
          * `boron` - boron
          * `1-3-butadiene` - 1-3-butadiene
          * `cadmium` - cadmium
          * `carbon-disulfide` - carbon-disulfide
          * `co` - co
          * `chlorine` - chlorine
          * `chlorine-dioxide` - chlorine-dioxide
          * `chloroethane` - chloroethane
          * `chloroform` - chloroform
          * `chlorophenols` - chlorophenols
          * `chromium-iii` - chromium-iii
          * `chromium-vi` - chromium-vi
          * `cobalt` - cobalt
          * `copper` - copper
          * `cumene` - cumene
          * `cyanide` - cyanide
          * `cyclohexane` - cyclohexane
          * `1-2-dibromoethane` - 1-2-dibromoethane
          * `dibutyl-phthalate` - dibutyl-phthalate
          * `1-2-dichloroethane` - 1-2-dichloroethane
          * `dichloromethane` - dichloromethane
          * `ethanol` - ethanol
          * `2-ethoxyethanol` - 2-ethoxyethanol
          * `2-ethoxyethanol-acetate` - 2-ethoxyethanol-acetate
          * `ethyl-acetate` - ethyl-acetate
          * `ethyl-butyl-ketone` - ethyl-butyl-ketone
          * `ethylbenzene` - ethylbenzene
          * `ethylene-glycol` - ethylene-glycol
          * `ethylene-oxide` - ethylene-oxide
          * `dehp` - dehp
          * `fluoride` - fluoride
          * `formaldehyde` - formaldehyde
          * `glutaraldehyde` - glutaraldehyde
          * `n-hexane` - n-hexane
          * `hydrochloric-acid` - hydrochloric-acid
          * `hydrogen-sulfide` - hydrogen-sulfide
          * `lead` - lead
          * `magnesium-oxide-fume` - magnesium-oxide-fume
          * `manganese` - manganese
          * `mercury` - mercury
          * `methanol` - methanol
          * `2-methoxyethanol` - 2-methoxyethanol
          * `2-methoxyethanol-acetate` - 2-methoxyethanol-acetate
          * `methyl-ethyl-ketone` - methyl-ethyl-ketone
          * `methyl-isobutyl-ketone` - methyl-isobutyl-ketone
          * `methyl-methacrylate` - methyl-methacrylate
          * `moca` - moca
          * `methylene-bis-phenylisocyanate` - methylene-bis-phenylisocyanate
          * `nickel` - nickel
          * `nickel-carbonyl` - nickel-carbonyl
          * `nickel-subsulfide` - nickel-subsulfide
          * `nitric-acid` - nitric-acid
          * `organo-tin` - organo-tin
          * `nox` - nox
          * `pm2.5` - pm2.5
          * `pm10` - pm10
          * `phenol` - phenol
          * `phosphoric-acid` - phosphoric-acid
          * `pcb` - pcb
          * `dioxins` - dioxins
          * `pah` - pah
          * `selenium` - selenium
          * `styrene` - styrene
          * `so2` - so2
          * `sulfuric-acid` - sulfuric-acid
          * `1-1-2-2-tetrachloroethane` - 1-1-2-2-tetrachloroethane
          * `tetrachloroethylene` - tetrachloroethylene
          * `toluene` - toluene
          * `toluene-2-4-diisocyanate` - toluene-2-4-diisocyanate
          * `total-nitrogen` - total-nitrogen
          * `total-phosphorus` - total-phosphorus
          * `voc` - voc
          * `1-1-2-trichloroethane` - 1-1-2-trichloroethane
          * `trichloroethylene` - trichloroethylene
          * `vinyl-chloride-monomer` - vinyl-chloride-monomer
          * `xylenes` - xylenes
          * `zinc` - zinc
          * `pm` - pm
          * `co2` - co2
          * `ch4` - ch4
          * `n2o` - n2o
          * `pm5` - pm5
          * `anthracene` - anthracene
          * `pyrene` - pyrene
          * `benzo-g-h-i-perylene` - benzo-g-h-i-perylene
          * `indeno-1-2-3-c-d-pyrene` - indeno-1-2-3-c-d-pyrene
          * `benzo-b-fluoranthene` - benzo-b-fluoranthene
          * `fluoranthene` - fluoranthene
          * `benzo-k-fluoranthene` - benzo-k-fluoranthene
          * `acenaphthylene` - acenaphthylene
          * `chrysene` - chrysene
          * `polycyclic-organic-matter` - polycyclic-organic-matter
          * `benzo-a-pyrene` - benzo-a-pyrene
          * `dibenzo-a-h-anthracene` - dibenzo-a-h-anthracene
          * `3-methylcholanthrene` - 3-methylcholanthrene
          * `benz-a-anthracene` - benz-a-anthracene
          * `7-12-dimethylbenz-a-anthracene` - 7-12-dimethylbenz-a-anthracene
          * `total-chromium` - total-chromium
          * `acenaphthene` - acenaphthene
          * `phenanthrene` - phenanthrene
          * `fluorene` - fluorene
          * `naphthalene` - naphthalene
          * `2-methylnaphthalene` - 2-methylnaphthalene
          * `pm-condensible` - pm-condensible
          * `pm-filterable` - pm-filterable
          * `pm10-filterable` - pm10-filterable
          * `pm2.5-filterable` - pm2.5-filterable
          * `direct_co2` - direct_co2
          * `indirect_co2` - indirect_co2
          * `co2e` - co2e
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: product
        schema:
          type: string
          minLength: 1
          default: urea
        description: The product that `kg_per_t` is per tonne of.
      - in: query
        name: year
        schema:
          type: integer
          maximum: 2200
          minimum: 1970
        description: The year in which the reporting period ends.
      tags:
      - sector
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSectorYearList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/sector/csv/:
    get:
      operationId: sector_csv_retrieve
      description: Download the inventory as CSV, with a row for each year, substance
        and facility.
      parameters:
      - in: query
        name: product
        schema:
          type: string
          default: urea
        description: The product that kg/t is per tonne of.
      tags:
      - sector
      security:
      - token: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/site-factors/:
    get:
      operationId: site_factors_list
      description: Site-specific factors. Creating one asks the regulator for approval,
        and deleting it withdraws the request.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          enum:
          - approved
          - declined
          - requested
        description: |-
          * `requested` - Requested
          * `approved` - Approved
          * `declined` - Declined
      tags:
      - site-factors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSiteFactorList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: site_factors_create
      description: Site-specific factors. Creating one asks the regulator for approval,
        and deleting it withdraws the request.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - site-factors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SiteFactorRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SiteFactor'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/site-factors/{id}/:
    get:
      operationId: site_factors_retrieve
      description: Site-specific factors. Creating one asks the regulator for approval,
        and deleting it withdraws the request.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - site-factors
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SiteFactor'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: site_factors_destroy
      description: Site-specific factors. Creating one asks the regulator for approval,
        and deleting it withdraws the request.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - site-factors
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/site-factors/{id}/approve/:
    post:
      operationId: site_factors_approve_create
      description: The regulator approves the factor.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - site-factors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MessageRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SiteFactor'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/site-factors/{id}/decline/:
    post:
      operationId: site_factors_decline_create
      description: The regulator declines the factor, with the reason.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - site-factors
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MessageRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SiteFactor'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/stack-tests/:
    get:
      operationId: stack_tests_list
      description: Stack tests with their runs. A source names its test in `stack_test`.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - stack-tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStackTestList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: stack_tests_create
      description: Stack tests with their runs. A source names its test in `stack_test`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - stack-tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StackTestRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StackTest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/stack-tests/{id}/:
    get:
      operationId: stack_tests_retrieve
      description: Stack tests with their runs. A source names its test in `stack_test`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - stack-tests
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StackTest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: stack_tests_update
      description: Stack tests with their runs. A source names its test in `stack_test`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - stack-tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/StackTestRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StackTest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: stack_tests_partial_update
      description: Stack tests with their runs. A source names its test in `stack_test`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - stack-tests
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedStackTestRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StackTest'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: stack_tests_destroy
      description: Stack tests with their runs. A source names its test in `stack_test`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - stack-tests
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/substances/:
    get:
      operationId: substances_list
      description: The substances that a document may name, by `key`.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Words, all of which must match.
      tags:
      - substances
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSubstanceList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/tanks/:
    get:
      operationId: tanks_list
      description: Storage tanks. A source names its tank in `tank`. A source that
        describes a tank in its `inputs` creates one.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - in: query
        name: facility
        schema:
          type: string
          format: uuid
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - tanks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTankList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: tanks_create
      description: Storage tanks. A source names its tank in `tank`. A source that
        describes a tank in its `inputs` creates one.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - tanks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TankRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tank'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/tanks/{id}/:
    get:
      operationId: tanks_retrieve
      description: Storage tanks. A source names its tank in `tank`. A source that
        describes a tank in its `inputs` creates one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tanks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tank'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: tanks_update
      description: Storage tanks. A source names its tank in `tank`. A source that
        describes a tank in its `inputs` creates one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tanks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TankRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tank'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: tanks_partial_update
      description: Storage tanks. A source names its tank in `tank`. A source that
        describes a tank in its `inputs` creates one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tanks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedTankRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Tank'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: tanks_destroy
      description: Storage tanks. A source names its tank in `tank`. A source that
        describes a tank in its `inputs` creates one.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - tanks
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/units/:
    get:
      operationId: units_list
      description: The closed list of units of measure. A ratio of any two, such as
        `kg/t`, is a unit too.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - units
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnitList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/unreported-plants/:
    get:
      operationId: unreported_plants_list
      description: Plants that did not report, whose production the regulator enters.
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: A date, or a date and time, in ISO 8601.
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - unreported-plants
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnreportedPlantList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    post:
      operationId: unreported_plants_create
      description: Plants that did not report, whose production the regulator enters.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. A retry with the same key gets the first answer,
          and does nothing again.
      tags:
      - unreported-plants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnreportedPlantRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnreportedPlant'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
  /api/v1/unreported-plants/{id}/:
    get:
      operationId: unreported_plants_retrieve
      description: Plants that did not report, whose production the regulator enters.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - unreported-plants
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnreportedPlant'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
    put:
      operationId: unreported_plants_update
      description: Plants that did not report, whose production the regulator enters.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - unreported-plants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UnreportedPlantRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnreportedPlant'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    patch:
      operationId: unreported_plants_partial_update
      description: Plants that did not report, whose production the regulator enters.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - unreported-plants
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUnreportedPlantRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UnreportedPlant'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
    delete:
      operationId: unreported_plants_destroy
      description: Plants that did not report, whose production the regulator enters.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag that you last read. If the record has changed since,
          the answer is 412.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - unreported-plants
      security:
      - token: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '412':
          $ref: '#/components/responses/412'
        '413':
          $ref: '#/components/responses/413'
        '415':
          $ref: '#/components/responses/415'
        '429':
          $ref: '#/components/responses/429'
components:
  schemas:
    AmendRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 4000
      required:
      - reason
    AnswerEnum:
      enum:
      - altered
      - reproduced
      - corrected
      - unexplained
      type: string
      description: |-
        * `altered` - Altered
        * `reproduced` - Intact, and reproduced
        * `corrected` - Intact, and corrected since
        * `unexplained` - Intact, and unexplained
    AnzsicClass:
      type: object
      properties:
        code:
          type: string
        name:
          type: string
        division:
          type: string
      required:
      - code
      - division
      - name
    Attachment:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        source:
          type: string
        size:
          type: integer
          readOnly: true
          description: In bytes.
        name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
          title: SHA-256
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - sha256
      - size
      - source
      - updated_at
    AttachmentRequest:
      type: object
      properties:
        source:
          type: string
        file:
          type: string
          format: binary
          writeOnly: true
          description: Up to 300 MB. The same name replaces an earlier file.
      required:
      - file
      - source
    Attention:
      type: object
      properties:
        score:
          type: integer
        reasons:
          type: array
          items:
            type: string
      required:
      - reasons
      - score
    BasisEnum:
      enum:
      - dry
      - wet
      type: string
      description: |-
        * `dry` - Dry
        * `wet` - Wet
    BlankEnum:
      enum:
      - ''
    CalculationStatusEnum:
      enum:
      - queued
      - running
      - done
      - failed
      type: string
      description: |-
        * `queued` - Queued
        * `running` - Running
        * `done` - Done
        * `failed` - Failed
    Carried:
      type: object
      properties:
        id:
          type: string
        source:
          type:
          - string
          - 'null'
        field:
          type: string
        value: {}
      required:
      - field
      - id
      - source
      - value
    CarriedOver:
      type: object
      properties:
        unconfirmed:
          type: array
          items:
            $ref: '#/components/schemas/Carried'
        factor_changes:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
        record_changes:
          type: array
          items:
            $ref: '#/components/schemas/RecordChange'
          description: The facility's records that differ from last year's.
      required:
      - factor_changes
      - record_changes
      - unconfirmed
    Change:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        at:
          type: string
          format: date-time
          readOnly: true
        actor:
          type:
          - string
          - 'null'
          description: Required. 150 characters or fewer. Letters, digits and @/./+/-/_
            only.
          readOnly: true
        action:
          type: string
          maxLength: 80
        kind:
          type: string
          maxLength: 40
        label:
          type: string
          maxLength: 300
        organisation:
          type: string
          format: uuid
        facility:
          type:
          - string
          - 'null'
          format: uuid
        report:
          type:
          - string
          - 'null'
          format: uuid
        record:
          type: string
          format: uuid
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
        factor_effect:
          oneOf:
          - $ref: '#/components/schemas/FactorEffect'
          - type: 'null'
      required:
      - action
      - actor
      - at
      - differences
      - facility
      - factor_effect
      - id
      - kind
      - label
      - organisation
      - record
      - report
    ChangePart:
      type: object
      properties:
        cause:
          type: string
          description: 'One of: activity, factor, measured-rate, control, method,
            added, removed, other, production, intensity.'
        kg:
          type: number
          format: double
        source:
          type:
          - string
          - 'null'
        detail:
          type: string
      required:
      - cause
      - detail
      - kg
      - source
    CitingSource:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        report:
          type: string
          format: uuid
        key:
          type: string
        name:
          type: string
      required:
      - facility
      - key
      - name
      - report
    CombustionEnum:
      enum:
      - 'yes'
      - 'no'
      type: string
      description: |-
        * `yes` - Yes
        * `no` - No
    Comment:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        version:
          type: integer
          description: The default is the latest.
        author:
          type: string
          readOnly: true
        at:
          type: string
          format: date-time
          readOnly: true
        text:
          type: string
          maxLength: 4000
        source:
          type: string
          maxLength: 200
      required:
      - at
      - author
      - id
      - text
    CommentRequest:
      type: object
      properties:
        version:
          type: integer
          description: The default is the latest.
        text:
          type: string
          minLength: 1
          maxLength: 4000
        source:
          type: string
          maxLength: 200
      required:
      - text
    Company:
      type: object
      properties:
        year:
          type: integer
        years:
          type: array
          items:
            type: integer
        product:
          type: string
        products:
          type: object
          additionalProperties:
            type: string
          description: Each product's name, by its key.
        coverage:
          type: array
          items:
            $ref: '#/components/schemas/CompanyCoverage'
          description: The sites behind each year of the trends.
        substances:
          type: array
          items:
            $ref: '#/components/schemas/CompanySubstance'
        sites:
          type: array
          items:
            $ref: '#/components/schemas/CompanySite'
          readOnly: true
        limits_at_risk:
          type: array
          items:
            $ref: '#/components/schemas/Risk'
      required:
      - coverage
      - limits_at_risk
      - product
      - products
      - sites
      - substances
      - year
      - years
    CompanyCoverage:
      type: object
      properties:
        year:
          type: integer
        submitted:
          type: integer
        reopened:
          type: integer
          description: Sites whose submitted report was returned, or is being amended.
        draft:
          type: integer
        imported:
          type: integer
        no_figures:
          type: integer
        incomplete:
          type: integer
          description: Sites whose figures may be less than a whole year's.
      required:
      - draft
      - imported
      - incomplete
      - no_figures
      - reopened
      - submitted
      - year
    CompanySite:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
        periods:
          type: array
          items:
            $ref: '#/components/schemas/FiledYear'
        next_deadline:
          $ref: '#/components/schemas/Deadline'
        shortfalls:
          type: array
          items:
            type: string
          description: Why the figures may be less than a whole year's.
        notes:
          type: array
          items:
            type: string
          description: What else a reader should know.
        kg:
          type: object
          additionalProperties:
            type: number
            format: double
          description: A substance with no figure is left out.
        not_estimated:
          type: array
          items:
            type: string
          description: If `kg` has one of these substances, that mass is partial.
        not_imported:
          type: array
          items:
            type: string
          description: The substances of the site's reports that the imported year
            lacks, wholly or in part.
        tonnes:
          type:
          - number
          - 'null'
          format: double
          description: The tonnes of the product.
        kg_per_t:
          type: object
          additionalProperties:
            type: number
            format: double
      required:
      - facility
      - kg
      - kg_per_t
      - name
      - next_deadline
      - not_estimated
      - not_imported
      - notes
      - periods
      - shortfalls
      - tonnes
    CompanySubstance:
      type: object
      properties:
        substance:
          type: string
        total:
          $ref: '#/components/schemas/CompanyTotal'
        trend:
          type: array
          items:
            $ref: '#/components/schemas/CompanyTotal'
      required:
      - substance
      - total
      - trend
    CompanyTotal:
      type: object
      properties:
        year:
          type: integer
        kg:
          type:
          - number
          - 'null'
          format: double
          description: Null if no site has a figure.
        partial:
          type: boolean
          description: Whether `kg` may lack some emissions.
        draft_kg:
          type:
          - number
          - 'null'
          format: double
          description: The part of `kg` that is from drafts.
        imported_kg:
          type:
          - number
          - 'null'
          format: double
          description: The part of `kg` that is from imported years.
        sites:
          type: integer
          description: How many sites have a figure.
        not_estimated:
          type: integer
          description: How many sites did not estimate the substance in full.
        not_imported:
          type: integer
          description: How many sites have an imported year that lacks some of it.
        kg_per_t:
          type:
          - number
          - 'null'
          format: double
          description: For the sites that give both the product's tonnes and a whole
            figure.
        sites_per_t:
          type: integer
          description: How many sites `kg_per_t` is for.
      required:
      - draft_kg
      - imported_kg
      - kg
      - kg_per_t
      - not_estimated
      - not_imported
      - partial
      - sites
      - sites_per_t
      - year
    Comparison:
      type: object
      properties:
        inputs:
          type: array
          items:
            $ref: '#/components/schemas/InputChanges'
        totals:
          type: array
          items:
            $ref: '#/components/schemas/TotalChange'
        factors:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
      required:
      - factors
      - inputs
      - totals
    ConfirmRequest:
      type: object
      properties:
        confirm:
          type: array
          items:
            type: string
            minLength: 1
          description: The ids of last year's figures that are also right for this
            year.
      required:
      - confirm
    ControlDevice:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        process_unit:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
        kind:
          $ref: '#/components/schemas/KindEnum'
        efficiency:
          type: object
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          additionalProperties:
            type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - process_unit
      - updated_at
    ControlDeviceRequest:
      type: object
      properties:
        process_unit:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          $ref: '#/components/schemas/KindEnum'
        efficiency:
          type: object
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          additionalProperties:
            type: string
      required:
      - name
      - process_unit
    CorrectedFigure:
      type: object
      properties:
        section:
          type: string
          description: The result's section, such as `totals`.
        subject:
          type: string
        source:
          type:
          - string
          - 'null'
        substance:
          type: string
        sealed:
          type:
          - number
          - string
          - 'null'
          readOnly: true
          description: A number, words such as `exceeded`, or null where there was
            no such figure.
        today:
          type:
          - number
          - string
          - 'null'
          readOnly: true
          description: Today's figure, or `cannot be calculated` if today's engine
            refuses the source.
        unit:
          type: string
        corrections:
          type: array
          items:
            type: string
          description: The ids of the corrections that explain this difference.
      required:
      - corrections
      - sealed
      - section
      - source
      - subject
      - substance
      - today
      - unit
    Correction:
      type: object
      properties:
        id:
          type: string
        release:
          type: string
          description: The first release that gives the right figure.
        reason:
          type: string
      required:
      - id
      - reason
      - release
    Deadline:
      type: object
      properties:
        period:
          type: string
        due:
          type:
          - string
          - 'null'
          format: date
          description: Null for a returned report, which has no set date.
      required:
      - due
      - period
    DecideRequest:
      type: object
      properties:
        message:
          type: string
          default: ''
          maxLength: 4000
        version:
          type: integer
          description: The version that was reviewed. If there is a later one, the
            answer is 412.
    DecimalEnum:
      enum:
      - point
      - comma
      type: string
      description: |-
        * `point` - point
        * `comma` - comma
    Decision:
      type: object
      properties:
        outcome:
          type: string
        message:
          type: string
        author:
          type: string
        at:
          type: string
          format: date-time
      required:
      - at
      - author
      - message
      - outcome
    Destination:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        site:
          type:
          - string
          - 'null'
          description: on-site or off-site. Null for an emission, and for a transfer
            that does not say.
        mandatory:
          type: boolean
          description: False for a transfer that is voluntary to report.
        npi_id:
          type:
          - integer
          - 'null'
          description: An off-site transfer's id in the NPI's data.
      required:
      - key
      - mandatory
      - name
      - npi_id
      - site
    Difference:
      type: object
      properties:
        field:
          type: string
        before:
          type:
          - string
          - number
          - boolean
          - 'null'
        after:
          type:
          - string
          - number
          - boolean
          - 'null'
      required:
      - after
      - before
      - field
    DifferenceRequest:
      type: object
      properties:
        field:
          type: string
        before:
          type:
          - string
          - number
          - boolean
          - 'null'
        after:
          type:
          - string
          - number
          - boolean
          - 'null'
      required:
      - after
      - before
      - field
    DocumentWritten:
      type: object
      properties:
        dry_run:
          type: boolean
        changes:
          type: array
          items:
            $ref: '#/components/schemas/InputChanges'
        evidence_removed:
          type: array
          items:
            type: string
          description: The evidence files of the sources that are removed.
        not_applied:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
          description: Where the document's `facility` differs from the facility,
            which is left as it is.
        remarks:
          type: array
          items:
            type: string
          description: Remarks about a workbook, such as that the workbook is out
            of date.
        result:
          allOf:
          - $ref: '#/components/schemas/InventoryResult'
          description: Only in a dry run.
      required:
      - changes
      - dry_run
      - evidence_removed
      - not_applied
      - remarks
    DraftTouched:
      type: object
      properties:
        report:
          type: string
          format: uuid
        operations:
          type: array
          items:
            type: string
      required:
      - operations
      - report
    DraftsTouched:
      type: object
      properties:
        count:
          type: integer
        operations:
          type: array
          items:
            $ref: '#/components/schemas/OperationInUse'
        reports:
          type: array
          items:
            $ref: '#/components/schemas/DraftTouched'
          description: Only the drafts of your own organisations.
      required:
      - count
      - operations
      - reports
    EquipmentCount:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        stream:
          type: string
          maxLength: 200
        type:
          $ref: '#/components/schemas/TypeEnum'
        service:
          $ref: '#/components/schemas/ServiceEnum'
        count:
          type: integer
          maximum: 1000000000
          minimum: 0
        hours:
          type: string
          title: Hours in service
          maxLength: 40
        composition:
          type: object
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          additionalProperties:
            type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - composition
      - count
      - created_at
      - facility
      - id
      - service
      - type
      - updated_at
    EquipmentCountRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        stream:
          type: string
          maxLength: 200
        type:
          $ref: '#/components/schemas/TypeEnum'
        service:
          $ref: '#/components/schemas/ServiceEnum'
        count:
          type: integer
          maximum: 1000000000
          minimum: 0
        hours:
          type: string
          title: Hours in service
          maxLength: 40
        composition:
          type: object
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          additionalProperties:
            type: string
      required:
      - composition
      - count
      - facility
      - service
      - type
    Estimate:
      type: object
      properties:
        status:
          $ref: '#/components/schemas/CalculationStatusEnum'
        percent_done:
          type: integer
        result:
          allOf:
          - $ref: '#/components/schemas/InventoryResult'
          description: Given only when the calculation is done.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          description: Given only when the calculation has failed.
        id:
          type: string
          format: uuid
      required:
      - id
      - percent_done
      - status
    Facility:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        organisation:
          type: string
          format: uuid
          description: Needed only if you belong to several organisations.
        name:
          type: string
          maxLength: 200
        abn:
          type: string
          maxLength: 14
        anzsic:
          title: ANZSIC class
          oneOf:
          - type: string
            pattern: ^[0-9]{4}$
            maxLength: 4
          - type: string
            maxLength: 0
        address:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -90
          description: In degrees. South is negative.
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
          description: In degrees.
        jurisdiction:
          $ref: '#/components/schemas/JurisdictionEnum'
        reporting_year:
          $ref: '#/components/schemas/ReportingYearEnum'
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - jurisdiction
      - name
      - updated_at
    FacilityRequest:
      type: object
      properties:
        organisation:
          type: string
          format: uuid
          description: Needed only if you belong to several organisations.
        name:
          type: string
          minLength: 1
          maxLength: 200
        abn:
          type: string
          maxLength: 14
        anzsic:
          title: ANZSIC class
          oneOf:
          - type: string
            pattern: ^[0-9]{4}$
            maxLength: 4
          - type: string
            maxLength: 0
        address:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -90
          description: In degrees. South is negative.
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
          description: In degrees.
        jurisdiction:
          $ref: '#/components/schemas/JurisdictionEnum'
        reporting_year:
          $ref: '#/components/schemas/ReportingYearEnum'
        first_year:
          type: integer
          maximum: 2200
          minimum: 1971
          writeOnly: true
          description: 'On creation: also start the report for the reporting year
            that ends in this year.'
        plant_template:
          allOf:
          - $ref: '#/components/schemas/PlantTemplateEnum'
          writeOnly: true
          description: |-
            On creation: fill the first report from this plant template.

            * `prilling` - Urea plant with a prill tower
            * `granulation` - Urea plant with a drum granulator
            * `ammonia` - Ammonia plant, gas-fired
            * `integrated` - Integrated ammonia and prilled urea works
            * `integrated-granulation` - Integrated ammonia and granulated urea works
            * `nitric-acid` - Nitric acid plant
            * `ammonium-nitrate` - Ammonium nitrate plant with a prill tower
            * `acid-and-nitrate` - Nitric acid and ammonium nitrate works
            * `integrated-nitrates` - Integrated ammonia, prilled urea, nitric acid and ammonium nitrate works
            * `general-site` - General industrial site, with a boiler, a generator and a road
      required:
      - jurisdiction
      - name
    Factor:
      type: object
      properties:
        key:
          type: string
        path:
          type: string
          description: What a source names in `factors`.
        revision:
          type: integer
        status:
          $ref: '#/components/schemas/FactorStatusEnum'
        library:
          type: string
          description: Such as npi-urea, or a new name.
          pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
          maxLength: 40
        operation:
          type: string
          description: Such as drum-granulation.
          pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
          maxLength: 80
        substance:
          type: string
          default: ''
          maxLength: 60
        variant:
          type: string
          default: uncontrolled
          description: uncontrolled or controlled. Add a suffix, as in controlled-scr,
            where there are several.
          pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
          maxLength: 60
        operation_name:
          type: string
          maxLength: 200
        basis:
          type: string
          description: What the factor is per, such as “urea produced”.
          maxLength: 80
        medium:
          oneOf:
          - $ref: '#/components/schemas/MediumEnum'
          - $ref: '#/components/schemas/BlankEnum'
        value:
          type: string
          description: 'As printed: a number, or a formula such as 39*CS.'
          maxLength: 500
        unit:
          type: string
          description: Such as kg/t or lb/MMscf.
          maxLength: 30
        rating:
          oneOf:
          - $ref: '#/components/schemas/RatingEnum'
          - $ref: '#/components/schemas/BlankEnum'
        low:
          type: string
          title: Low end of range
          maxLength: 30
        high:
          type: string
          title: High end of range
          maxLength: 30
        citation:
          type: string
          description: The publication, and the table in it.
          maxLength: 400
        note:
          type: string
          description: Shown in the working of every figure that uses the factor.
        variables:
          type: string
          description: 'For a formula: CS=Coal sulfur content (weight %); MR=…'
        condition:
          type: string
          description: Such as 1.5<MR<7.
          maxLength: 500
        scc:
          type: string
          description: The US EPA's source classification code.
          maxLength: 14
        material:
          type: string
          description: What is handled, such as rock.
          maxLength: 80
        product:
          type: string
          description: The product that the factor is per, such as urea.
          maxLength: 60
        fuel:
          description: |-
            The fuel that the factor is per. Its amount counts towards the Category 2 thresholds.

            * `natural-gas` - natural-gas
            * `diesel` - diesel
            * `petrol` - petrol
            * `lpg` - lpg
            * `fuel-oil` - fuel-oil
            * `black-coal` - black-coal
            * `brown-coal` - brown-coal
            * `coal` - coal
            * `briquettes` - briquettes
            * `wood` - wood
            * `bagasse` - bagasse
            * `biogas` - biogas
            * `solid-waste` - solid-waste
            * `explosives` - explosives
            * `other` - other
          oneOf:
          - $ref: '#/components/schemas/FuelEnum'
          - $ref: '#/components/schemas/BlankEnum'
        combustion:
          description: |-
            The NPI counts PM2.5 only from combustion. If this is empty, it follows from the basis.

            * `yes` - Yes
            * `no` - No
          oneOf:
          - $ref: '#/components/schemas/CombustionEnum'
          - $ref: '#/components/schemas/BlankEnum'
        controlled_by:
          type: string
          description: For a controlled factor, the control devices.
          maxLength: 250
        applies_to:
          type: string
          description: The case that it is for, such as weak acid plant.
          maxLength: 250
      required:
      - citation
      - key
      - library
      - operation
      - operation_name
      - path
      - revision
      - status
    FactorEffect:
      type: object
      description: What a change to the factor library did to a draft.
      properties:
        at:
          type: string
          format: date-time
        factors:
          type: array
          items:
            $ref: '#/components/schemas/RevisedFactor'
        figures:
          type: array
          items:
            $ref: '#/components/schemas/MovedFigure'
          description: The totals come first. At most 500 are kept.
        figures_moved:
          type:
          - integer
          - 'null'
          description: How many moved, or null if that is not known.
        incomplete:
          type: boolean
          description: Whether the totals leave out a source that failed both before
            and after.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/NewError'
          description: The errors that the change caused.
      required:
      - at
      - errors
      - factors
      - figures
      - figures_moved
      - incomplete
    FactorImport:
      type: object
      properties:
        added:
          type: integer
          readOnly: true
        unchanged:
          type: integer
          readOnly: true
        revised:
          type: array
          items:
            $ref: '#/components/schemas/InputChanges'
          readOnly: true
        skipped:
          type: array
          items:
            $ref: '#/components/schemas/Skipped'
          readOnly: true
        remarks:
          type: array
          items:
            type: string
          readOnly: true
      required:
      - added
      - remarks
      - revised
      - skipped
      - unchanged
    FactorImportJob:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        reason:
          type: string
          maxLength: 2000
        library:
          description: For rows that name no library. By default `webfire` for WebFIRE's
            export, and else `imported`.
          oneOf:
          - type: string
            maxLength: 40
            pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
          - type: string
            maxLength: 0
        size:
          type: integer
          readOnly: true
          description: In bytes.
        name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
          title: SHA-256
        status:
          allOf:
          - $ref: '#/components/schemas/FactorImportStatusEnum'
          readOnly: true
        percent_done:
          type: integer
          readOnly: true
        problems:
          type: array
          items:
            type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - percent_done
      - problems
      - reason
      - sha256
      - size
      - status
      - updated_at
    FactorImportJobDetail:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        reason:
          type: string
          maxLength: 2000
        library:
          description: For rows that name no library. By default `webfire` for WebFIRE's
            export, and else `imported`.
          oneOf:
          - type: string
            maxLength: 40
            pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
          - type: string
            maxLength: 0
        size:
          type: integer
          readOnly: true
          description: In bytes.
        name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
          title: SHA-256
        status:
          allOf:
          - $ref: '#/components/schemas/FactorImportStatusEnum'
          readOnly: true
        percent_done:
          type: integer
          readOnly: true
        problems:
          type: array
          items:
            type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        preview:
          oneOf:
          - $ref: '#/components/schemas/ImportPreview'
          - type: 'null'
          readOnly: true
        drafts:
          oneOf:
          - $ref: '#/components/schemas/DraftsTouched'
          - type: 'null'
          readOnly: true
          description: The drafts that use a changed operation, while `previewed`.
      required:
      - created_at
      - drafts
      - id
      - name
      - percent_done
      - preview
      - problems
      - reason
      - sha256
      - size
      - status
      - updated_at
    FactorImportJobDetailRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          writeOnly: true
          description: Stackledger's layout, or WebFIRE's export.
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        library:
          description: For rows that name no library. By default `webfire` for WebFIRE's
            export, and else `imported`.
          oneOf:
          - type: string
            maxLength: 40
            pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
          - type: string
            maxLength: 0
        decimal:
          allOf:
          - $ref: '#/components/schemas/DecimalEnum'
          writeOnly: true
      required:
      - file
      - reason
    FactorImportRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          writeOnly: true
          description: Stackledger's layout, or WebFIRE's export.
        reason:
          type: string
          writeOnly: true
          minLength: 1
          maxLength: 2000
        library:
          type: string
          writeOnly: true
          minLength: 1
          description: The library for rows that name no library.
          maxLength: 40
          pattern: ^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$
        decimal:
          allOf:
          - $ref: '#/components/schemas/DecimalEnum'
          writeOnly: true
      required:
      - file
      - reason
    FactorImportStatusEnum:
      enum:
      - reading
      - previewed
      - applying
      - applied
      - outdated
      - failed
      type: string
      description: |-
        * `reading` - Being read
        * `previewed` - Previewed
        * `applying` - Being applied
        * `applied` - Applied
        * `outdated` - Out of date
        * `failed` - Failed
    FactorStatusEnum:
      enum:
      - current
      - doubtful
      - implausible
      - withdrawn
      - no-data
      - not-applicable
      type: string
      description: |-
        * `current` - Current
        * `doubtful` - Doubtful
        * `implausible` - Implausible
        * `withdrawn` - Withdrawn
        * `no-data` - No data
        * `not-applicable` - Not applicable
    FiledYear:
      type: object
      properties:
        period:
          type: string
        period_start:
          type: string
          format: date
        period_end:
          type: string
          format: date
        basis:
          type: string
          description: 'One of: submitted, reopened, draft, imported. It is empty
            for no report.'
        report:
          type:
          - string
          - 'null'
          format: uuid
          description: Null for an imported year.
        status:
          type: string
          description: The report's status.
      required:
      - basis
      - period
      - period_end
      - period_start
      - report
      - status
    Finding:
      type: object
      properties:
        id:
          type: string
        code:
          type: string
        level:
          $ref: '#/components/schemas/LevelEnum'
        source:
          type:
          - string
          - 'null'
        field:
          type: string
        substance:
          type: string
        message:
          type: string
        explanation:
          type: string
        blocks:
          type: boolean
          description: An error, or a warning with no explanation.
        figures_hash:
          type: string
          description: In a draft, a hash of the figures behind the finding.
        suggested_explanation:
          type: string
          default: ''
          description: In a draft, the causes of a large change. It is never saved
            for you.
      required:
      - blocks
      - code
      - explanation
      - field
      - figures_hash
      - id
      - level
      - message
      - source
      - substance
    FuelEnum:
      enum:
      - natural-gas
      - diesel
      - petrol
      - lpg
      - fuel-oil
      - black-coal
      - brown-coal
      - coal
      - briquettes
      - wood
      - bagasse
      - biogas
      - solid-waste
      - explosives
      - other
      type: string
      description: |-
        * `natural-gas` - natural-gas
        * `diesel` - diesel
        * `petrol` - petrol
        * `lpg` - lpg
        * `fuel-oil` - fuel-oil
        * `black-coal` - black-coal
        * `brown-coal` - brown-coal
        * `coal` - coal
        * `briquettes` - briquettes
        * `wood` - wood
        * `bagasse` - bagasse
        * `biogas` - biogas
        * `solid-waste` - solid-waste
        * `explosives` - explosives
        * `other` - other
    GwpEnum:
      type: string
      enum:
      - AR4
      - AR5
      - AR6
    Heading:
      type: object
      properties:
        kind:
          type: string
          description: '`limit` or `threshold`.'
        id:
          type: string
        subject:
          type: string
        unit:
          type: string
        limit:
          type: number
          format: double
        so_far:
          type: number
          format: double
        projected:
          type: number
          format: double
        passes_in:
          type:
          - string
          - 'null'
          description: The month, such as 2025-04.
        message:
          type: string
      required:
      - id
      - kind
      - limit
      - message
      - passes_in
      - projected
      - so_far
      - subject
      - unit
    HistoryDestinationEnum:
      enum:
      - air
      - air-point
      - air-fugitive
      - water
      - land
      type: string
      description: |-
        * `air` - air
        * `air-point` - air-point
        * `air-fugitive` - air-fugitive
        * `water` - water
        * `land` - land
    HistoryFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: CSV, TSV, xlsx, xls or ods, up to 30 MB.
        year:
          type: string
          minLength: 1
          description: Such as 2023-24. The year of a file that gives none, or the
            one year to read.
        destination:
          allOf:
          - $ref: '#/components/schemas/HistoryDestinationEnum'
          description: |-
            Where the file gives none.

            * `air` - air
            * `air-point` - air-point
            * `air-fugitive` - air-fugitive
            * `water` - water
            * `land` - land
        unit:
          allOf:
          - $ref: '#/components/schemas/UnitEnum'
          description: |-
            Where the file gives none.

            * `kg` - kg
            * `t` - t
        decimal:
          $ref: '#/components/schemas/DecimalEnum'
        sheet:
          type: string
          minLength: 1
          description: The sheet's name, or * for every sheet.
      required:
      - file
    ImportEntry:
      type: object
      properties:
        row:
          type:
          - integer
          - 'null'
          description: The row of the file.
        key:
          type: string
        name:
          type: string
        value:
          type: string
          description: With its unit.
        status:
          type: string
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
        more_differences:
          type: integer
          description: How many further fields change.
        times:
          type:
          - number
          - 'null'
          format: double
          description: The new figure divided by the old one.
        overwrites:
          type: string
          description: The change made here that the import replaces.
        reason:
          type: string
      required:
      - differences
      - key
      - more_differences
      - name
      - overwrites
      - reason
      - row
      - status
      - times
      - value
    ImportEntryRequest:
      type: object
      properties:
        row:
          type:
          - integer
          - 'null'
          description: The row of the file.
        key:
          type: string
          minLength: 1
        name:
          type: string
          minLength: 1
        value:
          type: string
          description: With its unit.
        status:
          type: string
          minLength: 1
        differences:
          type: array
          items:
            $ref: '#/components/schemas/DifferenceRequest'
        more_differences:
          type: integer
          description: How many further fields change.
        times:
          type:
          - number
          - 'null'
          format: double
          description: The new figure divided by the old one.
        overwrites:
          type: string
          description: The change made here that the import replaces.
        reason:
          type: string
      required:
      - differences
      - key
      - more_differences
      - name
      - overwrites
      - reason
      - row
      - status
      - times
      - value
    ImportPreview:
      type: object
      properties:
        layout:
          type: string
        libraries:
          type: array
          items:
            type: string
        changes_library:
          type: boolean
        counts:
          type: object
          additionalProperties:
            type: integer
          description: The full length of each list, with `unchanged` and `operations_noted`.
        added:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors that are new.
        revised:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors that change, with the largest change first.
        withdrawn:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors that become withdrawn.
        implausible:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors that are newly marked implausible.
        overwritten:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors whose last change in this installation
            is replaced.
        affected:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors whose meaning changes with their operation's.
        not_updated:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntry'
          description: The first 15 factors that stay as they are, although the file
            has their WebFIRE id.
        left_out:
          type: array
          items:
            $ref: '#/components/schemas/LeftOut'
          description: The 30 commonest reasons.
        warnings:
          type: array
          items:
            type: string
        remarks:
          type: array
          items:
            type: string
      required:
      - added
      - affected
      - changes_library
      - counts
      - implausible
      - layout
      - left_out
      - libraries
      - not_updated
      - overwritten
      - remarks
      - revised
      - warnings
      - withdrawn
    ImportPreviewRequest:
      type: object
      properties:
        layout:
          type: string
          minLength: 1
        libraries:
          type: array
          items:
            type: string
            minLength: 1
        changes_library:
          type: boolean
        counts:
          type: object
          additionalProperties:
            type: integer
          description: The full length of each list, with `unchanged` and `operations_noted`.
        added:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors that are new.
        revised:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors that change, with the largest change first.
        withdrawn:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors that become withdrawn.
        implausible:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors that are newly marked implausible.
        overwritten:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors whose last change in this installation
            is replaced.
        affected:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors whose meaning changes with their operation's.
        not_updated:
          type: array
          items:
            $ref: '#/components/schemas/ImportEntryRequest'
          description: The first 15 factors that stay as they are, although the file
            has their WebFIRE id.
        left_out:
          type: array
          items:
            $ref: '#/components/schemas/LeftOutRequest'
          description: The 30 commonest reasons.
        warnings:
          type: array
          items:
            type: string
            minLength: 1
        remarks:
          type: array
          items:
            type: string
            minLength: 1
      required:
      - added
      - affected
      - changes_library
      - counts
      - implausible
      - layout
      - left_out
      - libraries
      - not_updated
      - overwritten
      - remarks
      - revised
      - warnings
      - withdrawn
    InputChanges:
      type: object
      properties:
        heading:
          type: string
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
      required:
      - differences
      - heading
    InputChangesRequest:
      type: object
      properties:
        heading:
          type: string
          minLength: 1
        differences:
          type: array
          items:
            $ref: '#/components/schemas/DifferenceRequest'
      required:
      - differences
      - heading
    Invitation:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        organisation:
          type: string
          format: uuid
        email:
          type: string
          format: email
          maxLength: 254
        role:
          $ref: '#/components/schemas/RoleEnum'
        expires_at:
          type: string
          format: date-time
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - email
      - expires_at
      - id
      - organisation
      - updated_at
    InvitationRequest:
      type: object
      properties:
        organisation:
          type: string
          format: uuid
        email:
          type: string
          format: email
          minLength: 1
          maxLength: 254
        role:
          $ref: '#/components/schemas/RoleEnum'
      required:
      - email
      - organisation
    JoinRequest:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          description: The last part of the invitation's link.
      required:
      - token
    JurisdictionEnum:
      enum:
      - ACT
      - NSW
      - NT
      - QLD
      - SA
      - TAS
      - VIC
      - WA
      type: string
      description: |-
        * `ACT` - Australian Capital Territory
        * `NSW` - New South Wales
        * `NT` - Northern Territory
        * `QLD` - Queensland
        * `SA` - South Australia
        * `TAS` - Tasmania
        * `VIC` - Victoria
        * `WA` - Western Australia
    KindEnum:
      enum:
      - wet-scrubber
      - wetted-fibre-filter
      - fabric-filter
      - cyclone
      - electrostatic-precipitator
      - absorber
      - scr
      - flare
      - oxidiser
      - carbon-bed
      - vapour-recovery
      - drift-eliminator
      - watering
      - other
      type: string
      description: |-
        * `wet-scrubber` - Wet scrubber
        * `wetted-fibre-filter` - Wetted fibre filter
        * `fabric-filter` - Fabric filter (baghouse)
        * `cyclone` - Cyclone
        * `electrostatic-precipitator` - Electrostatic precipitator
        * `absorber` - Absorber or acid scrubber
        * `scr` - Selective catalytic reduction (SCR)
        * `flare` - Flare
        * `oxidiser` - Thermal or catalytic oxidiser
        * `carbon-bed` - Activated carbon bed
        * `vapour-recovery` - Vapour recovery
        * `drift-eliminator` - Drift eliminator
        * `watering` - Watering
        * `other` - Other
    LeftOut:
      type: object
      properties:
        reason:
          type: string
        count:
          type: integer
        rows:
          type: array
          items:
            type: integer
          description: The first few rows.
      required:
      - count
      - reason
      - rows
    LeftOutRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
        count:
          type: integer
        rows:
          type: array
          items:
            type: integer
          description: The first few rows.
      required:
      - count
      - reason
      - rows
    LevelEnum:
      enum:
      - error
      - warning
      - note
      type: string
      description: |-
        * `error` - error
        * `warning` - warning
        * `note` - note
    Limit:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        name:
          type: string
          description: Such as the licence's condition.
          maxLength: 200
        period_start:
          type:
          - string
          - 'null'
          format: date
          title: First day
          description: Leave this empty if the limit has always applied.
        period_end:
          type:
          - string
          - 'null'
          format: date
          title: Last day
          description: Leave this empty if the limit still applies.
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryLimitInputs'
          description: The keys that a limit has in the document, without `id`.
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - facility
      - id
      - inputs
      - name
      - updated_at
    LimitRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          description: Such as the licence's condition.
          maxLength: 200
        period_start:
          type:
          - string
          - 'null'
          format: date
          title: First day
          description: Leave this empty if the limit has always applied.
        period_end:
          type:
          - string
          - 'null'
          format: date
          title: Last day
          description: Leave this empty if the limit still applies.
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryLimitInputs'
          description: The keys that a limit has in the document, without `id`.
      required:
      - facility
      - inputs
      - name
    Match:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        published_id:
          type: string
          description: Empty if the year does not list the facility.
        by_regulator:
          type: boolean
          readOnly: true
          description: False for a match by name.
      required:
      - by_regulator
      - facility
      - published_id
    MatchRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        published_id:
          type: string
          description: Empty if the year does not list the facility.
      required:
      - facility
      - published_id
    MediumEnum:
      enum:
      - air
      - water
      type: string
      description: |-
        * `air` - Air
        * `water` - Water
    Member:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        organisation:
          type: string
          format: uuid
          readOnly: true
        username:
          type: string
          readOnly: true
        role:
          allOf:
          - $ref: '#/components/schemas/RoleEnum'
          description: |-
            Officers prepare reports. Certifiers also submit them and manage members.

            * `officer` - Officer
            * `certifier` - Certifier
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - organisation
      - role
      - updated_at
      - username
    MessageRequest:
      type: object
      properties:
        message:
          type: string
          default: ''
          maxLength: 4000
    Method:
      type: object
      properties:
        key:
          type: string
        title:
          type: string
        guidance:
          type: string
        technique:
          $ref: '#/components/schemas/TechniqueEnum'
        schema:
          type: object
          additionalProperties: {}
          description: The JSON Schema of a source that uses this method.
      required:
      - guidance
      - key
      - schema
      - technique
      - title
    MethodEnum:
      enum:
      - combustion
      - continuous-monitoring
      - cooling-tower
      - declared
      - emission-factor
      - f-factor
      - feedstock-co2
      - flare
      - fuel-analysis
      - leak-average
      - leak-screening
      - leak-surrogate
      - liquid-loading
      - mass-balance
      - material-handling
      - road-dust
      - saturated-vapour
      - sludge
      - spill
      - stack-test
      - storage-tank
      - wastewater
      type: string
      description: |-
        * `combustion` - Fuel combustion, greenhouse gases
        * `continuous-monitoring` - Continuous monitoring
        * `cooling-tower` - Cooling tower
        * `declared` - Declared figure
        * `emission-factor` - Emission factor
        * `f-factor` - Stack test with no flow
        * `feedstock-co2` - Feedstock CO₂
        * `flare` - Flare
        * `fuel-analysis` - Fuel analysis
        * `leak-average` - Equipment leaks, average factors
        * `leak-screening` - Equipment leaks, screening survey
        * `leak-surrogate` - Equipment leaks, by a surrogate
        * `liquid-loading` - Liquid loading
        * `mass-balance` - Mass balance
        * `material-handling` - Material handling
        * `road-dust` - Road dust
        * `saturated-vapour` - Saturated vapour
        * `sludge` - Sludge
        * `spill` - Spill
        * `stack-test` - Stack test
        * `storage-tank` - Storage tank
        * `wastewater` - Wastewater sampling
    Month:
      type: object
      properties:
        id:
          type: string
          description: Such as 2024-07. A month for which no source has a figure is
            left out.
        substance:
          type: string
        kg:
          type: number
          format: double
        spread_kg:
          type: number
          format: double
          description: The part of `kg` that is a longer time's figure, spread by
            days.
        partial:
          type: boolean
          description: Whether a source is left out, because its month is missing.
        year_to_date_kg:
          type: number
          format: double
        rolling_12_kg:
          type:
          - number
          - 'null'
          format: double
          description: Null unless all twelve months are known.
      required:
      - id
      - kg
      - partial
      - rolling_12_kg
      - spread_kg
      - substance
      - year_to_date_kg
    Months:
      type: object
      properties:
        version:
          type:
          - integer
          - 'null'
          description: The sealed version, or null for the draft.
        months:
          type: array
          items:
            $ref: '#/components/schemas/Month'
      required:
      - months
      - version
    MovedFigure:
      type: object
      properties:
        section:
          type: string
          description: The result's section, such as `totals`.
        subject:
          type: string
        source:
          type:
          - string
          - 'null'
        substance:
          type: string
        before:
          type:
          - number
          - string
          - 'null'
          description: A number, words such as `cannot be calculated`, or null where
            there is no such figure.
        after:
          type:
          - number
          - string
          - 'null'
          description: A number, words such as `cannot be calculated`, or null where
            there is no such figure.
        unit:
          type: string
        difference:
          type:
          - number
          - 'null'
          format: double
          description: '`after` less `before`, if both are numbers.'
        percent:
          type:
          - number
          - 'null'
          format: double
      required:
      - after
      - before
      - difference
      - percent
      - section
      - source
      - subject
      - substance
      - unit
    NewError:
      type: object
      properties:
        source:
          type:
          - string
          - 'null'
        message:
          type: string
      required:
      - message
      - source
    Note:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        version:
          type: integer
          description: The default is the latest.
        author:
          type: string
          readOnly: true
        at:
          type: string
          format: date-time
          readOnly: true
        text:
          type: string
          maxLength: 4000
      required:
      - at
      - author
      - id
      - text
    NoteRequest:
      type: object
      properties:
        version:
          type: integer
          description: The default is the latest.
        text:
          type: string
          minLength: 1
          maxLength: 4000
      required:
      - text
    Operation:
      type: object
      properties:
        path:
          type: string
          description: What a source names in `factors`.
        library:
          type: string
          maxLength: 40
        name:
          type: string
          maxLength: 200
        scc:
          type: string
          maxLength: 14
        basis:
          type: string
          description: What the activity is an amount of. Empty if no source can name
            `path`.
        fuel:
          type: string
          maxLength: 40
        product:
          type: string
          maxLength: 60
        substances:
          type: array
          items:
            type: string
          readOnly: true
          description: The substances that it has usable factors for.
        is_australian:
          type: boolean
        retired:
          type: boolean
          description: Whether the US EPA has retired the code.
      required:
      - basis
      - library
      - name
      - path
      - retired
      - substances
    OperationDetail:
      type: object
      properties:
        path:
          type: string
          description: What a source names in `factors`.
        library:
          type: string
          maxLength: 40
        name:
          type: string
          maxLength: 200
        scc:
          type: string
          maxLength: 14
        basis:
          type: string
          description: What the activity is an amount of. Empty if no source can name
            `path`.
        fuel:
          type: string
          maxLength: 40
        product:
          type: string
          maxLength: 60
        substances:
          type: array
          items:
            type: string
          readOnly: true
          description: The substances that it has usable factors for.
        is_australian:
          type: boolean
        retired:
          type: boolean
          description: Whether the US EPA has retired the code.
        factors:
          type: array
          items:
            $ref: '#/components/schemas/Factor'
          readOnly: true
        left_out:
          type: array
          items:
            type: string
          description: Each published row that is not in the library, with the reason.
      required:
      - basis
      - factors
      - left_out
      - library
      - name
      - path
      - retired
      - substances
    OperationInUse:
      type: object
      properties:
        path:
          type: string
        drafts:
          type: integer
      required:
      - drafts
      - path
    Organisation:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 200
        abn:
          type: string
          maxLength: 14
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - updated_at
    OrganisationRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        abn:
          type: string
          maxLength: 14
      required:
      - name
    PaginatedAnzsicClassList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/AnzsicClass'
    PaginatedAttachmentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
    PaginatedChangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
    PaginatedCommentList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comment'
    PaginatedControlDeviceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ControlDevice'
    PaginatedDestinationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Destination'
    PaginatedEquipmentCountList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/EquipmentCount'
    PaginatedFacilityList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Facility'
    PaginatedFactorImportJobList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/FactorImportJob'
    PaginatedFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Factor'
    PaginatedFindingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
    PaginatedInvitationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Invitation'
    PaginatedLimitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Limit'
    PaginatedMemberList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedMethodList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Method'
    PaginatedNoteList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Note'
    PaginatedOperationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Operation'
    PaginatedOrganisationList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Organisation'
    PaginatedPastYearList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PastYear'
    PaginatedProcessUnitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ProcessUnit'
    PaginatedPublishedYearList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PublishedYear'
    PaginatedReleasePointList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReleasePoint'
    PaginatedReportList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Report'
    PaginatedReusableFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReusableFactor'
    PaginatedSectorYearList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/SectorYear'
    PaginatedSiteFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/SiteFactor'
    PaginatedSourceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Source'
    PaginatedStackTestList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/StackTest'
    PaginatedSubstanceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Substance'
    PaginatedTankList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Tank'
    PaginatedUnitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Unit'
    PaginatedUnreportedPlantList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/UnreportedPlant'
    PaginatedUploadList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Upload'
    PaginatedVersionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Version'
    PastYear:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        period:
          type: string
          readOnly: true
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        totals:
          type: array
          items:
            type: object
            required:
            - substance
            - destination
            - kg
            properties:
              substance:
                $ref: '#/components/schemas/InventorySubstance'
              destination:
                type: string
                description: A destination's key, or `air` for point and fugitive.
              kg:
                type: number
                minimum: 0
          description: Leave out a figure that is unknown. A 0 is a stated zero.
        tonnes:
          type: object
          additionalProperties:
            type: number
          description: The tonnes of each product.
        origin:
          type: string
          description: Where the figures come from.
          maxLength: 200
        superseded:
          type: boolean
          readOnly: true
          description: Whether a submitted report covers these days.
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - facility
      - id
      - period
      - period_end
      - period_start
      - superseded
      - totals
      - updated_at
    PastYearRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        totals:
          type: array
          items:
            type: object
            required:
            - substance
            - destination
            - kg
            properties:
              substance:
                $ref: '#/components/schemas/InventorySubstance'
              destination:
                type: string
                description: A destination's key, or `air` for point and fugitive.
              kg:
                type: number
                minimum: 0
          description: Leave out a figure that is unknown. A 0 is a stated zero.
        tonnes:
          type: object
          additionalProperties:
            type: number
          description: The tonnes of each product.
        origin:
          type: string
          minLength: 1
          description: Where the figures come from.
          maxLength: 200
      required:
      - facility
      - period_end
      - period_start
      - totals
    PastYearsFileRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: CSV, TSV, xlsx, xls or ods, up to 30 MB.
        year:
          type: string
          minLength: 1
          description: Such as 2023-24. The year of a file that gives none, or the
            one year to read.
        destination:
          allOf:
          - $ref: '#/components/schemas/HistoryDestinationEnum'
          description: |-
            Where the file gives none.

            * `air` - air
            * `air-point` - air-point
            * `air-fugitive` - air-fugitive
            * `water` - water
            * `land` - land
        unit:
          allOf:
          - $ref: '#/components/schemas/UnitEnum'
          description: |-
            Where the file gives none.

            * `kg` - kg
            * `t` - t
        decimal:
          $ref: '#/components/schemas/DecimalEnum'
        sheet:
          type: string
          minLength: 1
          description: The sheet's name, or * for every sheet.
        facility:
          type: string
          format: uuid
        facility_in_file:
          type: string
          minLength: 1
          description: If the file lists several facilities, the id or the name of
            yours.
      required:
      - facility
      - file
    PastYearsImported:
      type: object
      properties:
        saved:
          type: boolean
          description: False for a dry run.
        files:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFileAccount'
          description: What became of each row and column.
        unrecognised:
          type: array
          items:
            $ref: '#/components/schemas/Unrecognised'
          description: The names whose figures were left out.
        blanks:
          type: integer
          description: How many cells have no figure. They are unknown, and not zero.
        years:
          type: array
          items:
            $ref: '#/components/schemas/PlannedYear'
      required:
      - blanks
      - files
      - saved
      - unrecognised
      - years
    PatchedControlDeviceRequest:
      type: object
      properties:
        process_unit:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          maxLength: 200
        kind:
          $ref: '#/components/schemas/KindEnum'
        efficiency:
          type: object
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          additionalProperties:
            type: string
    PatchedEquipmentCountRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        stream:
          type: string
          maxLength: 200
        type:
          $ref: '#/components/schemas/TypeEnum'
        service:
          $ref: '#/components/schemas/ServiceEnum'
        count:
          type: integer
          maximum: 1000000000
          minimum: 0
        hours:
          type: string
          title: Hours in service
          maxLength: 40
        composition:
          type: object
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          additionalProperties:
            type: string
    PatchedExplanationRequest:
      type: object
      properties:
        explanation:
          type: string
          description: Send empty text to remove the explanation.
          maxLength: 4000
    PatchedFacilityRequest:
      type: object
      properties:
        organisation:
          type: string
          format: uuid
          description: Needed only if you belong to several organisations.
        name:
          type: string
          minLength: 1
          maxLength: 200
        abn:
          type: string
          maxLength: 14
        anzsic:
          title: ANZSIC class
          oneOf:
          - type: string
            pattern: ^[0-9]{4}$
            maxLength: 4
          - type: string
            maxLength: 0
        address:
          type: string
          maxLength: 200
        latitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 0
          minimum: -90
          description: In degrees. South is negative.
        longitude:
          type:
          - number
          - 'null'
          format: double
          maximum: 180
          minimum: -180
          description: In degrees.
        jurisdiction:
          $ref: '#/components/schemas/JurisdictionEnum'
        reporting_year:
          $ref: '#/components/schemas/ReportingYearEnum'
        first_year:
          type: integer
          maximum: 2200
          minimum: 1971
          writeOnly: true
          description: 'On creation: also start the report for the reporting year
            that ends in this year.'
        plant_template:
          allOf:
          - $ref: '#/components/schemas/PlantTemplateEnum'
          writeOnly: true
          description: |-
            On creation: fill the first report from this plant template.

            * `prilling` - Urea plant with a prill tower
            * `granulation` - Urea plant with a drum granulator
            * `ammonia` - Ammonia plant, gas-fired
            * `integrated` - Integrated ammonia and prilled urea works
            * `integrated-granulation` - Integrated ammonia and granulated urea works
            * `nitric-acid` - Nitric acid plant
            * `ammonium-nitrate` - Ammonium nitrate plant with a prill tower
            * `acid-and-nitrate` - Nitric acid and ammonium nitrate works
            * `integrated-nitrates` - Integrated ammonia, prilled urea, nitric acid and ammonium nitrate works
            * `general-site` - General industrial site, with a boiler, a generator and a road
    PatchedLimitRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          description: Such as the licence's condition.
          maxLength: 200
        period_start:
          type:
          - string
          - 'null'
          format: date
          title: First day
          description: Leave this empty if the limit has always applied.
        period_end:
          type:
          - string
          - 'null'
          format: date
          title: Last day
          description: Leave this empty if the limit still applies.
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryLimitInputs'
          description: The keys that a limit has in the document, without `id`.
    PatchedMemberRequest:
      type: object
      properties:
        role:
          allOf:
          - $ref: '#/components/schemas/RoleEnum'
          description: |-
            Officers prepare reports. Certifiers also submit them and manage members.

            * `officer` - Officer
            * `certifier` - Certifier
    PatchedOrganisationRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        abn:
          type: string
          maxLength: 14
    PatchedPastYearRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        totals:
          type: array
          items:
            type: object
            required:
            - substance
            - destination
            - kg
            properties:
              substance:
                $ref: '#/components/schemas/InventorySubstance'
              destination:
                type: string
                description: A destination's key, or `air` for point and fugitive.
              kg:
                type: number
                minimum: 0
          description: Leave out a figure that is unknown. A 0 is a stated zero.
        tonnes:
          type: object
          additionalProperties:
            type: number
          description: The tonnes of each product.
        origin:
          type: string
          minLength: 1
          description: Where the figures come from.
          maxLength: 200
    PatchedProcessUnitRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          maxLength: 200
        description:
          type: string
          maxLength: 2000
        retired_on:
          type:
          - string
          - 'null'
          format: date
          description: The day the unit was shut down for good. Later reports need
            no source for the unit.
    PatchedReleasePointRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        key:
          type: string
          minLength: 1
          description: The point's `id` in the document, by which a source's `released_at`
            names it. The default is made from the name.
          maxLength: 200
        name:
          type: string
          minLength: 1
          description: Such as its name or number in the licence.
          maxLength: 200
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryReleasePointInputs'
          description: Its other keys in the document.
    PatchedReportRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        production:
          $ref: '#/components/schemas/InventoryProduction'
        monthly:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: Each series' amount by month.
        series:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/InventorySeriesInfo'
        usage:
          type: array
          items:
            $ref: '#/components/schemas/InventoryUsage'
        fuels:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFuel'
        electricity:
          $ref: '#/components/schemas/InventoryElectricity'
        weather:
          $ref: '#/components/schemas/InventoryWeather'
        downtime:
          type: array
          items:
            $ref: '#/components/schemas/InventoryDowntime'
        not_estimated:
          type: object
          additionalProperties:
            type: string
            maxLength: 4000
          description: The reason why each of some reportable substances is not estimated,
            by the substance's key.
        gwp:
          $ref: '#/components/schemas/GwpEnum'
        opacity:
          type: array
          items:
            $ref: '#/components/schemas/InventoryObservation'
        control_studies:
          type: array
          items:
            $ref: '#/components/schemas/InventoryControlStudy'
    PatchedSourceRequest:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          description: The source's `id` in the document. The default is made from
            the name.
          maxLength: 200
        name:
          type: string
          maxLength: 200
        method:
          $ref: '#/components/schemas/MethodEnum'
        destination:
          $ref: '#/components/schemas/SourceDestinationEnum'
        process_unit:
          type:
          - string
          - 'null'
          format: uuid
        use_devices:
          type: boolean
          description: 'Whether to apply the control devices of the source''s process
            unit. For a new source, the default is true with these methods: cooling-tower,
            emission-factor, liquid-loading, material-handling, road-dust, storage-tank.'
        stack_test:
          type:
          - string
          - 'null'
          format: uuid
        tank:
          type:
          - string
          - 'null'
          format: uuid
        equipment:
          type: array
          items:
            type: string
            format: uuid
        approved_factors:
          type: array
          items:
            type: string
            format: uuid
        cross_checks:
          type:
          - string
          - 'null'
          description: The source that this is a second estimate of.
        comment:
          type: string
          maxLength: 4000
        inputs:
          $ref: '#/components/schemas/InventorySourceInputs'
    PatchedStackTestRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          description: Such as the stack and the test report's number.
          maxLength: 200
        process_unit:
          type:
          - string
          - 'null'
          format: uuid
        flow_basis:
          description: |-
            A dry unit, such as dscfm, needs no choice here.

            * `dry` - Dry
            * `wet` - Wet
          oneOf:
          - $ref: '#/components/schemas/BasisEnum'
          - $ref: '#/components/schemas/BlankEnum'
        concentration_basis:
          description: |-
            The default is dry.

            * `dry` - Dry
            * `wet` - Wet
          oneOf:
          - $ref: '#/components/schemas/BasisEnum'
          - $ref: '#/components/schemas/BlankEnum'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/InventoryRun'
    PatchedTankRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          description: Such as its number on the site plan.
          maxLength: 200
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryTankInputs'
          description: The keys of a source that describe its tank, such as `roof`.
    PatchedUnreportedPlantRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        facility:
          type:
          - string
          - 'null'
          format: uuid
        year:
          type: integer
          maximum: 2200
          minimum: 1970
          title: Year that the period ends in
        product:
          type: string
          minLength: 1
          description: Use the name that the accepted reports give the product, such
            as aggregate.
          maxLength: 60
        production:
          type: string
          minLength: 1
          description: A mass with its unit, such as 120000 t.
          maxLength: 60
        basis:
          type: string
          title: Where the figure comes from
          maxLength: 2000
    Peer:
      type: object
      properties:
        measure:
          type: string
        kg_per_t:
          type: number
          format: double
        lowest:
          type: number
          format: double
        mean:
          type: number
          format: double
        highest:
          type: number
          format: double
        rank:
          type: integer
          description: Rank 1 is the facility that emits most per tonne.
        of:
          type: integer
      required:
      - highest
      - kg_per_t
      - lowest
      - mean
      - measure
      - of
      - rank
    Peers:
      type: object
      properties:
        year:
          type:
          - integer
          - 'null'
          description: The year of the other facilities' reports.
        product:
          type:
          - string
          - 'null'
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Peer'
        published:
          oneOf:
          - $ref: '#/components/schemas/PublishedPeers'
          - type: 'null'
          description: Null if no published year is loaded up to this one.
      required:
      - product
      - published
      - rows
      - year
    PlannedYear:
      type: object
      properties:
        id:
          type:
          - string
          - 'null'
          format: uuid
          description: Null for a year that is not saved.
        period:
          type: string
        period_start:
          type: string
          format: date
        period_end:
          type: string
          format: date
        outcome:
          type: string
          description: '`added`, `replaced` or `refused`.'
        reason:
          type: string
          description: Why the year is refused.
        totals:
          type: array
          items:
            type: object
            required:
            - substance
            - destination
            - kg
            properties:
              substance:
                $ref: '#/components/schemas/InventorySubstance'
              destination:
                type: string
                description: A destination's key, or `air` for point and fugitive.
              kg:
                type: number
                minimum: 0
        tonnes:
          type: object
          additionalProperties:
            type: number
      required:
      - id
      - outcome
      - period
      - period_end
      - period_start
      - reason
      - tonnes
      - totals
    PlantTemplateEnum:
      enum:
      - prilling
      - granulation
      - ammonia
      - integrated
      - integrated-granulation
      - nitric-acid
      - ammonium-nitrate
      - acid-and-nitrate
      - integrated-nitrates
      - general-site
      type: string
      description: |-
        * `prilling` - Urea plant with a prill tower
        * `granulation` - Urea plant with a drum granulator
        * `ammonia` - Ammonia plant, gas-fired
        * `integrated` - Integrated ammonia and prilled urea works
        * `integrated-granulation` - Integrated ammonia and granulated urea works
        * `nitric-acid` - Nitric acid plant
        * `ammonium-nitrate` - Ammonium nitrate plant with a prill tower
        * `acid-and-nitrate` - Nitric acid and ammonium nitrate works
        * `integrated-nitrates` - Integrated ammonia, prilled urea, nitric acid and ammonium nitrate works
        * `general-site` - General industrial site, with a boiler, a generator and a road
    Problem:
      type: object
      properties:
        source:
          type:
          - string
          - 'null'
          description: The id of the source that has the problem, if a source has.
        field:
          type: string
          description: A dotted path. Rows count from 0.
        code:
          type: string
        message:
          type: string
      required:
      - code
      - field
      - message
      - source
    ProcessUnit:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        name:
          type: string
          maxLength: 200
        description:
          type: string
          maxLength: 2000
        retired_on:
          type:
          - string
          - 'null'
          format: date
          description: The day the unit was shut down for good. Later reports need
            no source for the unit.
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - facility
      - id
      - name
      - updated_at
    ProcessUnitRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          maxLength: 200
        description:
          type: string
          maxLength: 2000
        retired_on:
          type:
          - string
          - 'null'
          format: date
          description: The day the unit was shut down for good. Later reports need
            no source for the unit.
      required:
      - facility
      - name
    Projection:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/Heading'
        sources_left_out:
          type: array
          items:
            type: string
          description: Sources that have errors.
      required:
      - items
      - sources_left_out
    Proposal:
      type: object
      properties:
        method:
          type: string
          description: The method that suits the file, or `workbook`. It is empty
            for an unrecognised file.
        inputs:
          type: object
          additionalProperties: {}
          description: Proposed inputs for the source. Add any inputs that are missing.
        remembered_from:
          type: string
          description: The source that last read such a file.
      required:
      - inputs
      - method
      - remembered_from
    PublishedPeer:
      type: object
      properties:
        measure:
          type: string
        kg:
          type: number
          format: double
          description: This report's emission to the media that the published year
            covers.
        lowest:
          type: number
          format: double
        median:
          type: number
          format: double
        highest:
          type: number
          format: double
        rank:
          type: integer
          description: Rank 1 is the facility that emits most.
        of:
          type: integer
      required:
      - highest
      - kg
      - lowest
      - measure
      - median
      - of
      - rank
    PublishedPeers:
      type: object
      properties:
        year:
          type: integer
        media:
          type: string
        anzsic:
          type: string
          description: The class that the peers are in.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/PublishedPeer'
      required:
      - anzsic
      - media
      - rows
      - year
    PublishedTotal:
      type: object
      properties:
        substance:
          type: string
        kg:
          type: number
          format: double
        facilities:
          type: integer
      required:
      - facilities
      - kg
      - substance
    PublishedYear:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        year:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        period:
          type: string
          readOnly: true
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        destinations:
          type: array
          items:
            type: string
          readOnly: true
        origin:
          type: string
          title: Loaded from
          maxLength: 200
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - destinations
      - id
      - origin
      - period
      - period_end
      - period_start
      - updated_at
      - year
    PublishedYearDetail:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        year:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
        period:
          type: string
          readOnly: true
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        destinations:
          type: array
          items:
            type: string
          readOnly: true
        origin:
          type: string
          title: Loaded from
          maxLength: 200
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
        totals:
          type: array
          items:
            $ref: '#/components/schemas/PublishedTotal'
          readOnly: true
        matches:
          type: array
          items:
            $ref: '#/components/schemas/Match'
          readOnly: true
      required:
      - created_at
      - destinations
      - id
      - matches
      - origin
      - period
      - period_end
      - period_start
      - totals
      - updated_at
      - year
    PublishedYearLoaded:
      type: object
      properties:
        saved:
          type: boolean
          description: False for a dry run.
        files:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFileAccount'
          description: What became of each row and column.
        unrecognised:
          type: array
          items:
            $ref: '#/components/schemas/Unrecognised'
          description: The names whose figures were left out.
        blanks:
          type: integer
          description: How many cells have no figure. They are unknown, and not zero.
        id:
          type:
          - string
          - 'null'
          format: uuid
          description: Null for a dry run.
        period:
          type: string
        replaces:
          type: boolean
          description: Whether it takes the place of a year that was already loaded.
        facilities:
          type: integer
        totals:
          type: array
          items:
            $ref: '#/components/schemas/PublishedTotal'
      required:
      - blanks
      - facilities
      - files
      - id
      - period
      - replaces
      - saved
      - totals
      - unrecognised
    RatingEnum:
      enum:
      - A
      - B
      - C
      - D
      - E
      - U
      type: string
      description: |-
        * `A` - A: Excellent
        * `B` - B: Above average
        * `C` - C: Average
        * `D` - D: Below average
        * `E` - E: Poor
        * `U` - U: Unrated
    RecordChange:
      type: object
      properties:
        source:
          type: string
        field:
          type: string
          description: '`runs`, `equipment` or `control_devices`.'
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
      required:
      - differences
      - field
      - source
    ReleasePoint:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        key:
          type: string
          description: The point's `id` in the document, by which a source's `released_at`
            names it. The default is made from the name.
          maxLength: 200
        name:
          type: string
          description: Such as its name or number in the licence.
          maxLength: 200
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryReleasePointInputs'
          description: Its other keys in the document.
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - facility
      - id
      - name
      - updated_at
    ReleasePointRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        key:
          type: string
          minLength: 1
          description: The point's `id` in the document, by which a source's `released_at`
            names it. The default is made from the name.
          maxLength: 200
        name:
          type: string
          minLength: 1
          description: Such as its name or number in the licence.
          maxLength: 200
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryReleasePointInputs'
          description: Its other keys in the document.
      required:
      - facility
      - name
    Report:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        status:
          allOf:
          - $ref: '#/components/schemas/ReportStatusEnum'
          readOnly: true
          description: |-
            A regulator sees the status of the latest version.

            * `draft` - Draft
            * `ready` - Ready
            * `submitted` - Submitted
            * `returned` - Returned
            * `accepted` - Accepted
        due:
          type: string
          format: date
          readOnly: true
        latest_version:
          type:
          - integer
          - 'null'
          readOnly: true
        amendment_reason:
          type: string
          readOnly: true
        attention:
          oneOf:
          - $ref: '#/components/schemas/Attention'
          - type: 'null'
          readOnly: true
          description: 'For the regulator: how much there is to examine, and why.'
        production:
          $ref: '#/components/schemas/InventoryProduction'
        monthly:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: Each series' amount by month.
        series:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/InventorySeriesInfo'
        usage:
          type: array
          items:
            $ref: '#/components/schemas/InventoryUsage'
        fuels:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFuel'
        electricity:
          $ref: '#/components/schemas/InventoryElectricity'
        weather:
          $ref: '#/components/schemas/InventoryWeather'
        downtime:
          type: array
          items:
            $ref: '#/components/schemas/InventoryDowntime'
        not_estimated:
          type: object
          additionalProperties:
            type: string
            maxLength: 4000
          description: The reason why each of some reportable substances is not estimated,
            by the substance's key.
        gwp:
          $ref: '#/components/schemas/GwpEnum'
        opacity:
          type: array
          items:
            $ref: '#/components/schemas/InventoryObservation'
        control_studies:
          type: array
          items:
            $ref: '#/components/schemas/InventoryControlStudy'
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - amendment_reason
      - attention
      - created_at
      - due
      - facility
      - id
      - latest_version
      - period_end
      - period_start
      - status
      - updated_at
    ReportRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        period_start:
          type: string
          format: date
          title: First day
        period_end:
          type: string
          format: date
          title: Last day
        production:
          $ref: '#/components/schemas/InventoryProduction'
        monthly:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
          description: Each series' amount by month.
        series:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/InventorySeriesInfo'
        usage:
          type: array
          items:
            $ref: '#/components/schemas/InventoryUsage'
        fuels:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFuel'
        electricity:
          $ref: '#/components/schemas/InventoryElectricity'
        weather:
          $ref: '#/components/schemas/InventoryWeather'
        downtime:
          type: array
          items:
            $ref: '#/components/schemas/InventoryDowntime'
        not_estimated:
          type: object
          additionalProperties:
            type: string
            maxLength: 4000
          description: The reason why each of some reportable substances is not estimated,
            by the substance's key.
        gwp:
          $ref: '#/components/schemas/GwpEnum'
        opacity:
          type: array
          items:
            $ref: '#/components/schemas/InventoryObservation'
        control_studies:
          type: array
          items:
            $ref: '#/components/schemas/InventoryControlStudy'
      required:
      - facility
      - period_end
      - period_start
    ReportStatusEnum:
      enum:
      - draft
      - ready
      - submitted
      - returned
      - accepted
      type: string
      description: |-
        * `draft` - Draft
        * `ready` - Ready
        * `submitted` - Submitted
        * `returned` - Returned
        * `accepted` - Accepted
    ReportingYearEnum:
      enum:
      - financial
      - calendar
      type: string
      description: |-
        * `financial` - 1 July to 30 June
        * `calendar` - Calendar year, by agreement with the agency
    Results:
      type: object
      properties:
        status:
          $ref: '#/components/schemas/CalculationStatusEnum'
        percent_done:
          type: integer
        result:
          allOf:
          - $ref: '#/components/schemas/InventoryResult'
          description: Given only when the calculation is done.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
          description: Given only when the calculation has failed.
        cited_factors:
          type: array
          items:
            $ref: '#/components/schemas/SourceCitation'
          description: The factors behind the result that the facility cites from
            publications.
        factor_effects:
          type: array
          items:
            $ref: '#/components/schemas/FactorEffect'
          description: 'For a draft: the factor changes that moved its figures since
            its last submission, newest first.'
        partial_result:
          allOf:
          - $ref: '#/components/schemas/InventoryResult'
          description: 'After a failed calculation: the result of the sources that
            have no error.'
        version:
          type:
          - integer
          - 'null'
          description: The number of the sealed version, or null for a draft.
        fingerprint:
          type: string
          description: Identifies the calculated draft. Send this value to `submit/`.
      required:
      - cited_factors
      - percent_done
      - status
      - version
    ReusableFactor:
      type: object
      properties:
        organisation:
          type: string
          format: uuid
        substance:
          type: string
        factor:
          type: string
          description: A quantity, such as `1.2 kg/t`.
        citation:
          type: string
        sources:
          type: array
          items:
            $ref: '#/components/schemas/CitingSource'
          description: The sources that cite the factor, the latest first.
      required:
      - citation
      - factor
      - organisation
      - sources
      - substance
    RevisedFactor:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
        reasons:
          type: array
          items:
            type: string
          description: One for each revision, oldest first.
      required:
      - differences
      - key
      - name
      - reasons
    Risk:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        site:
          type: string
        report:
          type: string
          format: uuid
        period:
          type: string
        basis:
          type: string
          description: 'One of: submitted, reopened, draft, imported. It is empty
            for no report.'
        state:
          type: string
          description: '`exceeded` or `projected`.'
        kind:
          type: string
          description: '`limit` or `threshold`.'
        id:
          type: string
        passes_in:
          type:
          - string
          - 'null'
          description: The month of a projected exceedance.
        message:
          type: string
      required:
      - basis
      - facility
      - id
      - kind
      - message
      - passes_in
      - period
      - report
      - site
      - state
    RoleEnum:
      enum:
      - officer
      - certifier
      type: string
      description: |-
        * `officer` - Officer
        * `certifier` - Certifier
    SealedFile:
      type: object
      properties:
        source:
          type: string
        name:
          type: string
        sha256:
          type: string
        size:
          type: integer
      required:
      - name
      - sha256
      - size
      - source
    SectorPeriod:
      type: object
      properties:
        start:
          type: string
          format: date
        end:
          type: string
          format: date
      required:
      - end
      - start
    SectorRow:
      type: object
      properties:
        name:
          type: string
        estimated:
          type: boolean
        published:
          type: boolean
          description: Whether the figure comes from a published year.
        kg:
          type:
          - number
          - 'null'
          format: double
          description: Null where the facility did not estimate it, or no report gives
            a factor to estimate with.
        not_estimated:
          type: string
          description: The facility's reason for not estimating the substance. A `kg`
            beside it is partial.
        product:
          type: string
        tonnes:
          type:
          - number
          - 'null'
          format: double
        kg_per_t:
          type:
          - number
          - 'null'
          format: double
        versions:
          type: array
          items:
            type: string
            format: uuid
        reports:
          type: array
          items:
            type: string
            format: uuid
        plant:
          type:
          - string
          - 'null'
          format: uuid
        working:
          type: string
        days:
          type: integer
          description: The days that the row's figure covers.
        days_in_year:
          type: integer
        periods:
          type: array
          items:
            $ref: '#/components/schemas/SectorPeriod'
          description: The periods of the reports. An estimate has no periods.
        apportioned:
          type: boolean
          description: Whether an estimate's production was shared out by days.
      required:
      - apportioned
      - days
      - days_in_year
      - estimated
      - kg
      - kg_per_t
      - name
      - not_estimated
      - periods
      - plant
      - product
      - published
      - reports
      - tonnes
      - versions
      - working
    SectorYear:
      type: object
      properties:
        year:
          type: integer
        measure:
          type: string
        reported_kg:
          type:
          - number
          - 'null'
          format: double
        estimated_kg:
          type:
          - number
          - 'null'
          format: double
        published_kg:
          type:
          - number
          - 'null'
          format: double
          description: From a published year, for the facilities that have no accepted
            report.
        unmatched:
          type: integer
          description: How many facilities with a reported row have no match in the
            published year, and may count twice.
        total_kg:
          type:
          - number
          - 'null'
          format: double
          description: The sum of the three parts. It is null if the substance is
            unknown.
        incomplete:
          type: boolean
          description: Whether the totals lack an emission that is not estimated.
        not_estimated:
          type: integer
          description: How many facilities marked the substance as not estimated.
        mean_kg_per_t:
          type:
          - number
          - 'null'
          format: double
        without:
          type: integer
          description: How many facilities have an accepted report with no figure
            for this measure, and no reason.
        rows:
          type: array
          items:
            $ref: '#/components/schemas/SectorRow'
          description: The reported rows, from the highest kg per tonne down, then
            the published rows, and the estimates.
        transitions:
          type: array
          items:
            $ref: '#/components/schemas/SectorRow'
          description: Accepted reports that would give a facility over twelve months.
            They are in no total.
      required:
      - estimated_kg
      - incomplete
      - mean_kg_per_t
      - measure
      - not_estimated
      - published_kg
      - reported_kg
      - rows
      - total_kg
      - transitions
      - unmatched
      - without
      - year
    ServiceEnum:
      enum:
      - gas
      - light-liquid
      - heavy-liquid
      type: string
      description: |-
        * `gas` - Gas
        * `light-liquid` - Light liquid
        * `heavy-liquid` - Heavy liquid
    SheetRead:
      type: object
      properties:
        monthly:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: string
        series:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/InventorySeriesInfo'
        notes:
          type: array
          items:
            type: string
          description: What was left out, assumed or replaced.
        doubts:
          type: array
          items:
            type: string
          description: What looks wrong in the sheet.
      required:
      - doubts
      - monthly
      - notes
      - series
    SheetRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          description: CSV, TSV, xlsx, xls or ods, with the months down or across.
        decimal:
          allOf:
          - $ref: '#/components/schemas/DecimalEnum'
          description: |-
            For figures that do not show it.

            * `point` - point
            * `comma` - comma
      required:
      - file
    SiteFactor:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        reference:
          type: string
          readOnly: true
        applies_to:
          type: string
          description: The kind of unit, such as “fluidised bed prill towers”.
          maxLength: 200
        substance:
          $ref: '#/components/schemas/InventorySubstance'
        value:
          type: string
          description: Such as `0.5 kg/t`. Or give `stack_test`.
          maxLength: 60
        controlled:
          type: boolean
          title: It already allows for control devices
        justification:
          type: string
          description: Say where the factor comes from, and why it suits these process
            units.
          maxLength: 4000
        working:
          type: array
          items:
            $ref: '#/components/schemas/InventoryStep'
          readOnly: true
        status:
          allOf:
          - $ref: '#/components/schemas/SiteFactorStatusEnum'
          readOnly: true
        decision:
          type: string
          readOnly: true
          title: Regulator's remarks
        decided_at:
          type:
          - string
          - 'null'
          format: date-time
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - applies_to
      - created_at
      - decided_at
      - decision
      - facility
      - id
      - justification
      - reference
      - status
      - substance
      - updated_at
      - working
    SiteFactorRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        applies_to:
          type: string
          minLength: 1
          description: The kind of unit, such as “fluidised bed prill towers”.
          maxLength: 200
        substance:
          $ref: '#/components/schemas/InventorySubstance'
        value:
          type: string
          minLength: 1
          description: Such as `0.5 kg/t`. Or give `stack_test`.
          maxLength: 60
        stack_test:
          type: string
          format: uuid
          writeOnly: true
          description: Derive the factor from this test.
        parallel_stacks:
          type: integer
          maximum: 1000
          minimum: 1
          writeOnly: true
        controlled:
          type: boolean
          title: It already allows for control devices
        justification:
          type: string
          minLength: 1
          description: Say where the factor comes from, and why it suits these process
            units.
          maxLength: 4000
      required:
      - applies_to
      - facility
      - justification
      - substance
    SiteFactorStatusEnum:
      enum:
      - requested
      - approved
      - declined
      type: string
      description: |-
        * `requested` - Requested
        * `approved` - Approved
        * `declined` - Declined
    Skipped:
      type: object
      properties:
        reason:
          type: string
        rows:
          type: array
          items:
            type: integer
      required:
      - reason
      - rows
    SkippedRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
        rows:
          type: array
          items:
            type: integer
      required:
      - reason
      - rows
    Source:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        report:
          type: string
          format: uuid
          readOnly: true
        key:
          type: string
          description: The source's `id` in the document. The default is made from
            the name.
          maxLength: 200
        name:
          type: string
          maxLength: 200
        method:
          $ref: '#/components/schemas/MethodEnum'
        destination:
          $ref: '#/components/schemas/SourceDestinationEnum'
        process_unit:
          type:
          - string
          - 'null'
          format: uuid
        use_devices:
          type: boolean
          description: 'Whether to apply the control devices of the source''s process
            unit. For a new source, the default is true with these methods: cooling-tower,
            emission-factor, liquid-loading, material-handling, road-dust, storage-tank.'
        stack_test:
          type:
          - string
          - 'null'
          format: uuid
        tank:
          type:
          - string
          - 'null'
          format: uuid
        equipment:
          type: array
          items:
            type: string
            format: uuid
        approved_factors:
          type: array
          items:
            type: string
            format: uuid
        cross_checks:
          type:
          - string
          - 'null'
          description: The source that this is a second estimate of.
        comment:
          type: string
          maxLength: 4000
        inputs:
          $ref: '#/components/schemas/InventorySourceInputs'
        carried:
          type: array
          items:
            type: string
          readOnly: true
          description: Inputs that are still last year's.
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - carried
      - created_at
      - destination
      - id
      - inputs
      - method
      - report
      - updated_at
    SourceCitation:
      type: object
      properties:
        source:
          type: string
        substance:
          type: string
        factor:
          type: string
          description: A quantity, such as `1.2 kg/t`.
        citation:
          type: string
      required:
      - citation
      - factor
      - source
      - substance
    SourceDestinationEnum:
      enum:
      - air-point
      - air-fugitive
      - water
      - land
      - transfer/on-site/landfill
      - transfer/off-site/landfill
      - transfer/landfill
      - transfer/on-site/tailings
      - transfer/off-site/tailings
      - transfer/tailings
      - transfer/on-site/underground-injection
      - transfer/off-site/underground-injection
      - transfer/underground-injection
      - transfer/on-site/long-term-storage
      - transfer/off-site/long-term-storage
      - transfer/long-term-storage
      - transfer/on-site/destruction
      - transfer/off-site/destruction
      - transfer/destruction
      - transfer/sewer
      - transfer/treatment
      - transfer/on-site/reuse
      - transfer/off-site/reuse
      - transfer/reuse
      - transfer/on-site/recycling
      - transfer/off-site/recycling
      - transfer/recycling
      - transfer/on-site/reprocessing
      - transfer/off-site/reprocessing
      - transfer/reprocessing
      - transfer/on-site/purification
      - transfer/off-site/purification
      - transfer/purification
      - transfer/on-site/partial-purification
      - transfer/off-site/partial-purification
      - transfer/partial-purification
      - transfer/on-site/immobilisation
      - transfer/off-site/immobilisation
      - transfer/immobilisation
      - transfer/on-site/remediation
      - transfer/off-site/remediation
      - transfer/remediation
      - transfer/on-site/energy-recovery
      - transfer/off-site/energy-recovery
      - transfer/energy-recovery
      type: string
      description: |-
        * `air-point` - Air, point source
        * `air-fugitive` - Air, fugitive
        * `water` - Water
        * `land` - Land
        * `transfer/on-site/landfill` - Transfer: on-site landfill
        * `transfer/off-site/landfill` - Transfer: off-site landfill
        * `transfer/landfill` - Transfer: landfill, site not stated
        * `transfer/on-site/tailings` - Transfer: on-site tailings storage
        * `transfer/off-site/tailings` - Transfer: off-site tailings storage
        * `transfer/tailings` - Transfer: tailings storage, site not stated
        * `transfer/on-site/underground-injection` - Transfer: on-site underground injection
        * `transfer/off-site/underground-injection` - Transfer: off-site underground injection
        * `transfer/underground-injection` - Transfer: underground injection, site not stated
        * `transfer/on-site/long-term-storage` - Transfer: on-site long term waste storage
        * `transfer/off-site/long-term-storage` - Transfer: off-site long term waste storage
        * `transfer/long-term-storage` - Transfer: long term waste storage, site not stated
        * `transfer/on-site/destruction` - Transfer: on-site destruction
        * `transfer/off-site/destruction` - Transfer: off-site destruction
        * `transfer/destruction` - Transfer: destruction, site not stated
        * `transfer/sewer` - Transfer: off-site sewerage
        * `transfer/treatment` - Transfer: off-site treatment (leading to mandatory destination)
        * `transfer/on-site/reuse` - Transfer: on-site reuse
        * `transfer/off-site/reuse` - Transfer: off-site reuse
        * `transfer/reuse` - Transfer: reuse, site not stated
        * `transfer/on-site/recycling` - Transfer: on-site recycling
        * `transfer/off-site/recycling` - Transfer: off-site recycling
        * `transfer/recycling` - Transfer: recycling, site not stated
        * `transfer/on-site/reprocessing` - Transfer: on-site reprocessing
        * `transfer/off-site/reprocessing` - Transfer: off-site reprocessing
        * `transfer/reprocessing` - Transfer: reprocessing, site not stated
        * `transfer/on-site/purification` - Transfer: on-site purification
        * `transfer/off-site/purification` - Transfer: off-site purification
        * `transfer/purification` - Transfer: purification, site not stated
        * `transfer/on-site/partial-purification` - Transfer: on-site partial purification
        * `transfer/off-site/partial-purification` - Transfer: off-site partial purification
        * `transfer/partial-purification` - Transfer: partial purification, site not stated
        * `transfer/on-site/immobilisation` - Transfer: on-site immobilisation
        * `transfer/off-site/immobilisation` - Transfer: off-site immobilisation
        * `transfer/immobilisation` - Transfer: immobilisation, site not stated
        * `transfer/on-site/remediation` - Transfer: on-site remediation
        * `transfer/off-site/remediation` - Transfer: off-site remediation
        * `transfer/remediation` - Transfer: remediation, site not stated
        * `transfer/on-site/energy-recovery` - Transfer: on-site energy recovery
        * `transfer/off-site/energy-recovery` - Transfer: off-site energy recovery
        * `transfer/energy-recovery` - Transfer: energy recovery, site not stated
    SourceRequest:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          description: The source's `id` in the document. The default is made from
            the name.
          maxLength: 200
        name:
          type: string
          maxLength: 200
        method:
          $ref: '#/components/schemas/MethodEnum'
        destination:
          $ref: '#/components/schemas/SourceDestinationEnum'
        process_unit:
          type:
          - string
          - 'null'
          format: uuid
        use_devices:
          type: boolean
          description: 'Whether to apply the control devices of the source''s process
            unit. For a new source, the default is true with these methods: cooling-tower,
            emission-factor, liquid-loading, material-handling, road-dust, storage-tank.'
        stack_test:
          type:
          - string
          - 'null'
          format: uuid
        tank:
          type:
          - string
          - 'null'
          format: uuid
        equipment:
          type: array
          items:
            type: string
            format: uuid
        approved_factors:
          type: array
          items:
            type: string
            format: uuid
        cross_checks:
          type:
          - string
          - 'null'
          description: The source that this is a second estimate of.
        comment:
          type: string
          maxLength: 4000
        inputs:
          $ref: '#/components/schemas/InventorySourceInputs'
      required:
      - destination
      - inputs
      - method
    StackTest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        name:
          type: string
          description: Such as the stack and the test report's number.
          maxLength: 200
        process_unit:
          type:
          - string
          - 'null'
          format: uuid
        flow_basis:
          description: |-
            A dry unit, such as dscfm, needs no choice here.

            * `dry` - Dry
            * `wet` - Wet
          oneOf:
          - $ref: '#/components/schemas/BasisEnum'
          - $ref: '#/components/schemas/BlankEnum'
        concentration_basis:
          description: |-
            The default is dry.

            * `dry` - Dry
            * `wet` - Wet
          oneOf:
          - $ref: '#/components/schemas/BasisEnum'
          - $ref: '#/components/schemas/BlankEnum'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/InventoryRun'
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - facility
      - id
      - name
      - runs
      - updated_at
    StackTestRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          description: Such as the stack and the test report's number.
          maxLength: 200
        process_unit:
          type:
          - string
          - 'null'
          format: uuid
        flow_basis:
          description: |-
            A dry unit, such as dscfm, needs no choice here.

            * `dry` - Dry
            * `wet` - Wet
          oneOf:
          - $ref: '#/components/schemas/BasisEnum'
          - $ref: '#/components/schemas/BlankEnum'
        concentration_basis:
          description: |-
            The default is dry.

            * `dry` - Dry
            * `wet` - Wet
          oneOf:
          - $ref: '#/components/schemas/BasisEnum'
          - $ref: '#/components/schemas/BlankEnum'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/InventoryRun'
      required:
      - facility
      - name
      - runs
    SubmitRequest:
      type: object
      properties:
        confirmed:
          type: boolean
          description: The certifier confirms the due diligence statement.
        password:
          type: string
          minLength: 1
        fingerprint:
          type: string
          minLength: 1
          description: From `results/`. If the draft has changed since, the answer
            is 412.
      required:
      - confirmed
      - password
    Substance:
      type: object
      properties:
        key:
          type: string
        name:
          type: string
        official_name:
          type:
          - string
          - 'null'
          description: The name in the NPI's data, if it is known.
        npi_id:
          type:
          - integer
          - 'null'
          description: The id in the NPI's data, if it is known.
        cas:
          type: string
        group:
          type: string
          description: npi, particulate, greenhouse or other.
        categories:
          type: array
          items:
            type: string
        molecular_weight:
          type:
          - number
          - 'null'
          format: double
      required:
      - cas
      - categories
      - group
      - key
      - molecular_weight
      - name
      - npi_id
      - official_name
    SubstanceChange:
      type: object
      properties:
        substance:
          type: string
        destinations:
          type: array
          items:
            type: string
          description: The destinations that every figure here is for, apart from
            `not_compared_kg`.
        last_year:
          oneOf:
          - $ref: '#/components/schemas/TrendPoint'
          - type: 'null'
        this_year:
          $ref: '#/components/schemas/TrendPoint'
        change_kg:
          type:
          - number
          - 'null'
          format: double
          description: Null if either year has no figure, or is not estimated in full.
        change_pct:
          type:
          - number
          - 'null'
          format: double
          description: Null if there is no change, or last year's figure is zero.
        not_compared_kg:
          type:
          - number
          - 'null'
          format: double
          description: This year's emission to destinations for which the imported
            year has no figure.
        trend:
          type: array
          items:
            $ref: '#/components/schemas/TrendPoint'
        parts:
          type:
          - array
          - 'null'
          items:
            $ref: '#/components/schemas/ChangePart'
          readOnly: true
          description: They add up to the change. Null if it cannot be split.
        sentences:
          type: array
          items:
            type: string
          description: The parts in words.
        remark:
          type: string
          description: Why the change cannot be split.
      required:
      - change_kg
      - change_pct
      - destinations
      - last_year
      - not_compared_kg
      - parts
      - remark
      - sentences
      - substance
      - this_year
      - trend
    Tank:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        facility:
          type: string
          format: uuid
        name:
          type: string
          description: Such as its number on the site plan.
          maxLength: 200
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryTankInputs'
          description: The keys of a source that describe its tank, such as `roof`.
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - facility
      - id
      - inputs
      - name
      - updated_at
    TankRequest:
      type: object
      properties:
        facility:
          type: string
          format: uuid
        name:
          type: string
          minLength: 1
          description: Such as its number on the site plan.
          maxLength: 200
        inputs:
          allOf:
          - $ref: '#/components/schemas/InventoryTankInputs'
          description: The keys of a source that describe its tank, such as `roof`.
      required:
      - facility
      - inputs
      - name
    TechniqueEnum:
      enum:
      - mass-balance
      - engineering-calculation
      - direct-measurement
      - emission-factor
      - approved-alternative
      type: string
      description: |-
        * `mass-balance` - Mass balance
        * `engineering-calculation` - Engineering calculation
        * `direct-measurement` - Direct measurement
        * `emission-factor` - Emission factor
        * `approved-alternative` - Approved alternative
    TotalChange:
      type: object
      properties:
        substance:
          type: string
        destination:
          type: string
          description: For an emission that is not estimated and has no figure in
            either version, this is empty or `air`.
        before_kg:
          type:
          - number
          - 'null'
          format: double
        after_kg:
          type:
          - number
          - 'null'
          format: double
        before_not_estimated:
          type: string
          description: The reason why `before_kg` is null or partial, if any.
        after_not_estimated:
          type: string
          description: The reason why `after_kg` is null or partial, if any.
        changed:
          type: boolean
      required:
      - after_kg
      - after_not_estimated
      - before_kg
      - before_not_estimated
      - changed
      - destination
      - substance
    TrendPoint:
      type: object
      properties:
        period:
          type: string
        kg:
          type:
          - number
          - 'null'
          format: double
          description: Null where there is no figure.
        basis:
          type: string
          description: 'One of: submitted, reopened, draft, imported. It is empty
            for no report.'
        partial:
          type: boolean
        not_estimated:
          type: boolean
      required:
      - basis
      - kg
      - not_estimated
      - partial
      - period
    TypeEnum:
      enum:
      - valve
      - pump-seal
      - compressor-seal
      - relief-valve
      - agitator-seal
      - connector
      - open-ended-line
      - sampling-connection
      type: string
      description: |-
        * `valve` - Valve
        * `pump-seal` - Pump seal
        * `compressor-seal` - Compressor seal
        * `relief-valve` - Pressure relief valve
        * `agitator-seal` - Agitator seal
        * `connector` - Connector
        * `open-ended-line` - Open-ended line
        * `sampling-connection` - Sampling connection
    Unit:
      type: object
      properties:
        symbol:
          type: string
        dimension:
          type: string
        per:
          type:
          - string
          - 'null'
        dry:
          type: boolean
      required:
      - dimension
      - dry
      - per
      - symbol
    UnitEnum:
      enum:
      - kg
      - t
      type: string
      description: |-
        * `kg` - kg
        * `t` - t
    Unrecognised:
      type: object
      properties:
        name:
          type: string
        rows:
          type: array
          items:
            type: integer
          description: Empty for a column's heading.
      required:
      - name
      - rows
    UnreportedPlant:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 200
        facility:
          type:
          - string
          - 'null'
          format: uuid
        year:
          type: integer
          maximum: 2200
          minimum: 1970
          title: Year that the period ends in
        product:
          type: string
          description: Use the name that the accepted reports give the product, such
            as aggregate.
          maxLength: 60
        production:
          type: string
          description: A mass with its unit, such as 120000 t.
          maxLength: 60
        basis:
          type: string
          title: Where the figure comes from
          maxLength: 2000
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - production
      - updated_at
      - year
    UnreportedPlantRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        facility:
          type:
          - string
          - 'null'
          format: uuid
        year:
          type: integer
          maximum: 2200
          minimum: 1970
          title: Year that the period ends in
        product:
          type: string
          minLength: 1
          description: Use the name that the accepted reports give the product, such
            as aggregate.
          maxLength: 60
        production:
          type: string
          minLength: 1
          description: A mass with its unit, such as 120000 t.
          maxLength: 60
        basis:
          type: string
          title: Where the figure comes from
          maxLength: 2000
      required:
      - name
      - production
      - year
    Upload:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        size:
          type: integer
          readOnly: true
          description: In bytes.
        name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
          title: SHA-256
        applied:
          type: boolean
          readOnly: true
          title: Applied to the report
        outline:
          type: object
          additionalProperties: {}
          readOnly: true
          description: The file's format, its headings and its first rows.
        proposal:
          oneOf:
          - $ref: '#/components/schemas/Proposal'
          - type: 'null'
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        updated_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - applied
      - created_at
      - id
      - name
      - outline
      - proposal
      - sha256
      - size
      - updated_at
    UploadRequest:
      type: object
      properties:
        file:
          type: string
          format: binary
          writeOnly: true
          description: CSV, TSV, xlsx, xls or ods, up to 300 MB.
        replaces:
          type: string
          format: uuid
          writeOnly: true
          description: An earlier upload, with another name, that this file replaces.
      required:
      - file
    Verdict:
      type: object
      properties:
        answer:
          $ref: '#/components/schemas/AnswerEnum'
        verified:
          type: boolean
          description: True where the answer is `reproduced` or `corrected`.
        seal:
          type: string
        engine_version:
          type: string
          description: The release that sealed the version.
        faults:
          type: array
          items:
            type: string
        remarks:
          type: array
          items:
            type: string
        changes:
          type: array
          items:
            $ref: '#/components/schemas/CorrectedFigure'
        corrections:
          type: array
          items:
            $ref: '#/components/schemas/Correction'
        doubts:
          type: array
          items:
            type: string
          description: Findings that today's checks give, and that the release which
            sealed the version did not give.
      required:
      - answer
      - changes
      - corrections
      - doubts
      - engine_version
      - faults
      - remarks
      - seal
      - verified
    Version:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        report:
          type: string
          format: uuid
        number:
          type: integer
        status:
          $ref: '#/components/schemas/ReportStatusEnum'
        seal:
          type: string
          maxLength: 64
        submitted_by:
          type: string
        submitted_at:
          type: string
          format: date-time
        amendment_reason:
          type: string
        decision:
          oneOf:
          - $ref: '#/components/schemas/Decision'
          - type: 'null'
        files:
          type: array
          items:
            $ref: '#/components/schemas/SealedFile'
        engine_version:
          type: string
          description: The release that sealed the version.
        recheck:
          oneOf:
          - $ref: '#/components/schemas/Verdict'
          - type: 'null'
          readOnly: true
          description: The running release's verdict, or null if there is none yet.
            Listing versions starts no recheck.
      required:
      - amendment_reason
      - decision
      - engine_version
      - files
      - id
      - number
      - recheck
      - report
      - seal
      - status
      - submitted_at
      - submitted_by
    YearOnYear:
      type: object
      properties:
        this_year:
          $ref: '#/components/schemas/FiledYear'
        last_year:
          oneOf:
          - $ref: '#/components/schemas/FiledYear'
          - type: 'null'
        notes:
          type: array
          items:
            type: string
          description: What a reader must know about the comparison.
        substances:
          type: array
          items:
            $ref: '#/components/schemas/SubstanceChange'
      required:
      - last_year
      - notes
      - substances
      - this_year
    InventoryAssessment:
      description: An indicator, a limit, a source's opacity or a control option,
        with its working.
      properties:
        id:
          title: Id
          type: string
        title:
          title: Title
          type: string
        figures:
          additionalProperties:
            type: number
          title: Figures
          type: object
        steps:
          items:
            $ref: '#/components/schemas/InventoryStep'
          title: Steps
          type: array
        source:
          anyOf:
          - type: string
          - type: 'null'
          title: Source
        details:
          additionalProperties: true
          title: Details
          type: object
      required:
      - id
      - title
      - figures
      - steps
      title: Assessment
      type: object
    InventoryAssumptions:
      additionalProperties: false
      properties:
        labour_rate:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The default is $17.45.
          title: Labour, an hour
        operators:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The default is 0.125.
          title: Operators for a device
        maintenance:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: A share of the capital cost. The default is 5.5 %.
          title: Maintenance
        overhead:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 2.5 %.
          title: Overhead
        taxes_and_insurance:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 5 %.
          title: Taxes and insurance
        interest:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 10 %.
          title: Interest
        life_years:
          anyOf:
          - ge: 1
            le: 100
            maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The default is 15.
          title: Life in years
        credit_per_t:
          anyOf:
          - maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The default is $55.
          title: Credit for a tonne recovered
        electricity_price:
          anyOf:
          - gt: 0
            maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The default is $0.04.
          title: Electricity, a kWh
        steam:
          anyOf:
          - examples:
            - 12 GJ/t
            - 12 MMBtu/short_ton
            type: string
          - type: 'null'
          description: The default is 12 MMBtu/short_ton.
          title: Steam for a tonne recovered
        power_station:
          anyOf:
          - examples:
            - 12 kg/GJ
            - 12 kg/MWh
            type: string
          - type: 'null'
          description: The default is 0.06 kg/GJ.
          title: Power station's particulate
      title: Assumptions
      type: object
    InventoryCitedFactor:
      additionalProperties: false
      description: A factor from a publication that the library lacks. It needs a
        citation, and no approval.
      properties:
        substance:
          $ref: '#/components/schemas/InventorySubstance'
          title: Substance
        factor:
          description: As the publication prints it, per amount of this source's activity.
          examples:
          - 12 kg/t
          - 12 g/t
          - 12 lb/short_ton
          title: Factor
          type: string
        citation:
          description: The publication's title and year, and the table or page.
          maxLength: 4000
          minLength: 1
          title: Published in
          type: string
      required:
      - substance
      - factor
      - citation
      title: CitedFactor
      type: object
    InventoryClimate:
      additionalProperties: false
      description: The weather that warms and cools a tank.
      properties:
        daily_max:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: The air's temperature.
          title: Mean daily maximum
        daily_min:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          title: Mean daily minimum
        daily_sunshine:
          anyOf:
          - examples:
            - 12 MJ/m2
            - 12 kWh/m2
            - 12 Btu/ft2
            type: string
          - type: 'null'
          description: The energy on level ground, which weather stations call global
            solar exposure.
          title: Mean daily sunshine
        pressure:
          anyOf:
          - examples:
            - 12 kPa
            - 12 hPa
            - 12 bar
            type: string
          - type: 'null'
          description: At the site's height. The default is 101.325 kPa.
          title: Air pressure
      title: Climate
      type: object
    InventoryCombustion:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: combustion
          default: combustion
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        burned_in:
          anyOf:
          - enum:
            - reformer
            - gas-turbine
            - package-boiler
            - waste-heat-boiler
            - other
            type: string
          - type: 'null'
          title: Burned in
        fuel:
          enum:
          - natural-gas
          - diesel
          - coal
          - fuel-oil
          - lpg
          - petrol
          - anthracite
          - aviation-gasoline
          - aviation-kerosene
          - bagasse
          - biodiesel
          - landfill-biogas
          - sludge-biogas
          - biomass-waste
          - biomethane
          - blast-furnace-gas
          - brown-coal
          - charcoal
          - briquettes
          - coal-coke
          - coal-mine-gas
          - coal-seam-methane
          - coal-tar
          - coke-oven-gas
          - coking-coal
          - cng
          - crude-oil
          - ethane
          - ethanol
          - heating-oil
          - hydrogen
          - industrial-waste
          - kerosene
          - aromatics
          - lng
          - municipal-waste
          - naphtha
          - petroleum-coke
          - refinery-coke
          - refinery-gas
          - renewable-aviation-kerosene
          - renewable-diesel
          - sub-bituminous-coal
          - sulphite-lyes
          - town-gas
          - car-tyres
          - truck-tyres
          - unprocessed-natural-gas
          - white-spirits
          - dry-wood
          - green-wood
          - other-biogas
          - other-fossil-gas
          - other-biofuel
          - natural-gas-liquids
          - other-petroleum
          - other-biomass
          - other-fossil-solid
          title: Fuel
          type: string
        library:
          description: The National Greenhouse Accounts cover every fuel, and the
            edition follows the report's year. The others cover natural gas, diesel
            and bituminous coal. IPCC 1996 also gives NOx, CO and VOCs, which count
            for the NPI.
          enum:
          - nga
          - nger
          - ipcc-2006
          - ipcc-1996
          title: Factor library
          type: string
        energy:
          anyOf:
          - examples:
            - 12 GJ
            - 12 TJ
            - 12 PJ
            type: string
          - type: 'null'
          description: The energy of the fuel burned. Leave out fuel used as feedstock.
          title: Energy
        heat_basis:
          anyOf:
          - enum:
            - gross
            - net
            type: string
          - type: 'null'
          description: Needed with an energy. Australian gas bills are gross.
          title: Heat basis
        amount:
          anyOf:
          - examples:
            - 12 kL
            - 12 L
            - 12 t
            type: string
          - type: 'null'
          description: For the National Greenhouse Accounts only, whose heating value
            converts the amount to energy.
          title: Or the amount burned
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the energy or the amount is a rate.
          title: Operating hours
        net_share:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: Needed if your energy is gross and the factors are net, or
            the reverse. About 90 % for natural gas.
          title: Net heat as a share of gross
        substances:
          default: []
          description: Leave this empty to estimate every substance that has a factor.
          items:
            $ref: '#/components/schemas/InventorySubstance'
          title: Only these substances
          type: array
      required:
      - id
      - destination
      - fuel
      - library
      - method
      title: Fuel combustion, greenhouse gases
      type: object
      description: Use this method for the greenhouse gases from a reformer, turbine
        or boiler. You need the energy or the amount of the fuel burned. For the same
        equipment's NPI substances, use the emission factor method.
    InventoryConcentrationColumn:
      additionalProperties: false
      properties:
        column:
          maxLength: 200
          minLength: 1
          title: Column
          type: string
        unit:
          examples:
          - mg/Nm3
          - g/Nm3
          - ug/Nm3
          title: Unit
          type: string
      required:
      - column
      - unit
      title: ConcentrationColumn
      type: object
    InventoryContinuousMonitoring:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: continuous-monitoring
          default: continuous-monitoring
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          description: The monitor's log. A year may be in several files.
          title: Files
        time:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            maxItems: 5
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          description: One column, or the date and then the time or hour.
          title: Time
        interval:
          description: The time between rows.
          examples:
          - 12 min
          - 12 h
          - 12 s
          title: Interval
          type: string
        flow_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: A dry unit, such as dscfm, implies dry.
          title: Flow basis
        gaps:
          anyOf:
          - enum:
            - mean
            - idle
            - idle-without-row
            type: string
          - type: 'null'
          description: A gap is a time with no valid reading. By default, it is filled
            at the mean rate.
          title: Gaps count as
        flow:
          anyOf:
          - $ref: '#/components/schemas/InventoryFlowColumn'
          - type: 'null'
          title: Flow
        concentration:
          additionalProperties:
            $ref: '#/components/schemas/InventoryConcentrationColumn'
          default: {}
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Concentration
          type: object
        mass:
          additionalProperties:
            $ref: '#/components/schemas/InventoryMassColumn'
          default: {}
          description: The mass in each interval, or a rate. A mass needs no flow.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Mass
          type: object
        running:
          anyOf:
          - $ref: '#/components/schemas/InventoryRunningColumn'
          - type: 'null'
          description: The share of each interval that the plant ran.
          title: Running
        status:
          anyOf:
          - $ref: '#/components/schemas/InventoryStatusColumn'
          - type: 'null'
          description: A column that says whether each row is valid, is a gap, or
            is from a shutdown.
          title: Status
        oxygen:
          anyOf:
          - $ref: '#/components/schemas/InventoryOxygenCorrection'
          - type: 'null'
          description: For concentrations that are logged at a reference oxygen level.
          title: Oxygen correction
        measured_oxygen:
          anyOf:
          - $ref: '#/components/schemas/InventoryOxygenColumn'
          - type: 'null'
          description: For a licence limit at a reference oxygen level, if the log's
            concentrations are not corrected.
          title: Measured oxygen
        opacity:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The column of opacity in %, for a licence limit.
          title: Opacity
        no_reading:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Numbers such as 999.9 that the logger writes for a gap.
          title: Codes that mean no reading
        gap_flags:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Letters beside a number that mean a gap, such as the C in 800
            C.
          title: Gap flags
        zeros_are_gaps:
          default: false
          description: A reading of zero while the plant runs is a fault of the instrument.
          title: Zeros are gaps
          type: boolean
        ignored:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Columns or tags that change no figure.
          title: Columns to ignore
        hold:
          anyOf:
          - examples:
            - 12 h
            - 12 min
            - 12 d
            type: string
          - type: 'null'
          description: For a historian that logs a tag only when it changes. The default
            is just under two intervals.
          title: A tag's reading holds for at most
        temperature:
          anyOf:
          - $ref: '#/components/schemas/InventoryTemperatureCondition'
          - type: 'null'
          description: Needed for a flow at stack conditions.
          title: Temperature
        pressure:
          anyOf:
          - $ref: '#/components/schemas/InventoryPressureCondition'
          - type: 'null'
          description: Absolute. The default is 101.3 kPa.
          title: Stack pressure
        moisture:
          anyOf:
          - $ref: '#/components/schemas/InventoryMoistureCondition'
          - type: 'null'
          description: By volume.
          title: Moisture
        concentration_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: The default is dry.
          title: Concentration basis
        time_zone:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: For a clock that follows daylight saving, or times in UTC.
          title: Time zone
        time_marks:
          anyOf:
          - enum:
            - start
            - end
            type: string
          - type: 'null'
          description: The default is the start, or the end in a log with 24:00.
          title: Times mark
        repeated_times:
          anyOf:
          - enum:
            - mean
            - last
            type: string
          - type: 'null'
          description: For rows that have the same time and different readings.
          title: Repeated times count as
        stopped_words:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Any other word in place of a number is a gap.
          title: Words that mean stopped
        pm10_fraction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 100 %.
          title: PM₁₀ share of particulate
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: For readings in ppmv. The default is the substance's own.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - id
      - destination
      - file
      - time
      - interval
      - method
      title: Continuous monitoring
      type: object
      description: Use this method where a stack has a monitor. You need the monitor's
        log, with the concentration and flow, or the mass, of each interval.
    InventoryControlDevice:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        efficiency:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The share that the device removes.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Efficiency
          type: object
      required:
      - name
      title: ControlDevice
      type: object
    InventoryControlStudy:
      additionalProperties: false
      properties:
        id:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        source:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Each device is checked against this source's particulate limits.
          title: Source
        production:
          examples:
          - 12 t
          - 12 kg
          - 12 kt
          title: Production in a year
          type: string
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours in a year
          type: string
        uncontrolled:
          examples:
          - 12 kg/t
          - 12 g/t
          - 12 lb/short_ton
          title: Uncontrolled emission
          type: string
        cost_index:
          anyOf:
          - gt: 0
            le: 1000000.0
            maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The value of one 1980 US dollar in your currency today.
          title: Cost index
        currency:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Such as 2026 Australian dollars.
          title: Your money
        flow:
          anyOf:
          - examples:
            - 12 Nm3/s
            - 12 Nm3/h
            - 12 dscm/min
            type: string
          - type: 'null'
          description: Needed to check a limit on concentration.
          title: Dry gas flow
        options:
          description: The first device is the baseline, with which the others are
            compared.
          items:
            $ref: '#/components/schemas/InventoryOption'
          maxItems: 12
          minItems: 1
          title: Devices
          type: array
        assumptions:
          $ref: '#/components/schemas/InventoryAssumptions'
          default:
            labour_rate: null
            operators: null
            maintenance: null
            overhead: null
            taxes_and_insurance: null
            interest: null
            life_years: null
            credit_per_t: null
            electricity_price: null
            steam: null
            power_station: null
          description: Enter prices in your own currency. The cost index is not applied
            to them.
          title: Cost assumptions
      required:
      - id
      - production
      - hours
      - uncontrolled
      - options
      title: ControlStudy
      type: object
    InventoryCoolingTower:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: cooling-tower
          default: cooling-tower
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: Such as that of watering. Add a row for each size of dust that
            it reduces. The NPI asks for PM₁₀.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        circulation:
          description: The flow over the tower, and not the make-up water.
          examples:
          - 12 m3/h
          - 12 L/s
          - 12 ML/d
          title: Circulating water
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          title: Operating hours
        drift:
          description: The share of the circulating water that leaves as droplets,
            from the maker's data.
          examples:
          - 12 %
          title: Drift
          type: string
        dissolved_solids:
          description: In the circulating water. Or enter the make-up water's, with
            the cycles.
          examples:
          - 12 mg/L
          - 12 g/L
          - 12 mg/kg
          title: Dissolved solids
          type: string
        cycles:
          anyOf:
          - ge: 1
            minimum: 0
            type: number
          - type: 'null'
          description: Enter these only if the dissolved solids are those of the make-up
            water.
          title: Cycles of concentration
        pm10_fraction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 100 %.
          title: PM₁₀ share of particulate
      required:
      - id
      - destination
      - circulation
      - drift
      - dissolved_solids
      - method
      title: Cooling tower
      type: object
      description: Use this method for the particulate from a wet cooling tower. You
        need the water's flow and dissolved solids, and the tower's drift.
    InventoryCorrelation:
      additionalProperties: false
      description: A site's own figures for one type of equipment in one service.
      properties:
        type:
          enum:
          - valve
          - pump-seal
          - compressor-seal
          - relief-valve
          - agitator-seal
          - connector
          - open-ended-line
          - sampling-connection
          title: Type
          type: string
        service:
          enum:
          - gas
          - light-liquid
          - heavy-liquid
          title: Service
          type: string
        coefficient:
          description: The a in leak rate = a × ppmv^b, such as 2.5e-6. The rate is
            of the whole stream, not of one substance.
          examples:
          - 12 kg/h
          - 12 g/h
          - 12 lb/h
          title: Coefficient
          type: string
        exponent:
          description: The b in the same equation, such as 0.85.
          exclusiveMinimum: 0
          maximum: 2
          minimum: 0
          title: Exponent
          type: number
        zero_rate:
          anyOf:
          - examples:
            - 12 kg/h
            - 12 g/h
            - 12 lb/h
            type: string
          - type: 'null'
          description: For a reading at or below its background. The default is the
            published rate.
          title: Zero rate
        pegged_rate:
          anyOf:
          - examples:
            - 12 kg/h
            - 12 g/h
            - 12 lb/h
            type: string
          - type: 'null'
          description: For a reading at the top of the range. The default is the published
            rate.
          title: Pegged rate
        pegged_at:
          anyOf:
          - examples:
            - 12 ppmv
            type: string
          - type: 'null'
          description: The top of the instrument's range. Needed with a pegged rate.
          title: Range of the pegged rate
      required:
      - type
      - service
      - coefficient
      - exponent
      title: Correlation
      type: object
    InventoryCountColumn:
      additionalProperties: false
      description: What one column of a table of component counts holds, as the user
        chose it.
      properties:
        column:
          description: 'The heading as it is written in the file. The second of two
            columns headed Date is Date #2.'
          maxLength: 200
          minLength: 1
          title: Heading
          type: string
        holds:
          enum:
          - stream
          - type
          - service
          - count
          - hours
          - ignore
          - ammonia-as-n
          - 1-1-2-2-tetrachloroethane
          - 1-1-2-trichloroethane
          - 1-2-dibromoethane
          - 1-2-dichloroethane
          - 1-3-butadiene
          - 2-ethoxyethanol
          - 2-ethoxyethanol-acetate
          - 2-methoxyethanol
          - 2-methoxyethanol-acetate
          - 2-methylnaphthalene
          - 3-methylcholanthrene
          - moca
          - 7-12-dimethylbenz-a-anthracene
          - acenaphthene
          - acenaphthylene
          - acetaldehyde
          - acetic-acid
          - acetone
          - acetonitrile
          - acrolein
          - acrylamide
          - acrylic-acid
          - acrylonitrile
          - ammonia
          - aniline
          - anthracene
          - antimony
          - arsenic
          - benz-a-anthracene
          - benzene
          - benzo-a-pyrene
          - benzo-b-fluoranthene
          - benzo-g-h-i-perylene
          - benzo-k-fluoranthene
          - beryllium
          - biphenyl
          - boron
          - cadmium
          - co2
          - carbon-disulfide
          - co
          - chlorine
          - chlorine-dioxide
          - chloroethane
          - chloroform
          - chlorophenols
          - chromium-iii
          - chromium-vi
          - chrysene
          - cobalt
          - copper
          - cumene
          - cyanide
          - cyclohexane
          - dehp
          - dibenzo-a-h-anthracene
          - dibutyl-phthalate
          - dichloromethane
          - dioxins
          - ethanol
          - ethyl-acetate
          - ethyl-butyl-ketone
          - ethylbenzene
          - ethylene-glycol
          - ethylene-oxide
          - fluoranthene
          - fluorene
          - fluoride
          - formaldehyde
          - glutaraldehyde
          - hexachlorobenzene
          - hydrochloric-acid
          - hydrogen-sulfide
          - indeno-1-2-3-c-d-pyrene
          - lead
          - magnesium-oxide-fume
          - manganese
          - mercury
          - ch4
          - methanol
          - methyl-ethyl-ketone
          - methyl-isobutyl-ketone
          - methyl-methacrylate
          - methylene-bis-phenylisocyanate
          - n-hexane
          - naphthalene
          - nickel
          - nickel-carbonyl
          - nickel-subsulfide
          - nitric-acid
          - n2o
          - organo-tin
          - nox
          - pah
          - pm5
          - phenanthrene
          - phenol
          - phosphoric-acid
          - pm-condensible
          - pm-filterable
          - pm10
          - pm10-filterable
          - pm2.5
          - pm2.5-filterable
          - pcb
          - polycyclic-organic-matter
          - pyrene
          - selenium
          - styrene
          - so2
          - sulfuric-acid
          - tetrachloroethylene
          - toluene
          - toluene-2-4-diisocyanate
          - total-chromium
          - total-nitrogen
          - pm
          - total-phosphorus
          - voc
          - trichloroethylene
          - vinyl-chloride-monomer
          - xylenes
          - zinc
          title: Holds
          type: string
        unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Used only if the file gives no unit for this column.
          title: Unit
      required:
      - column
      - holds
      title: CountColumn
      type: object
    InventoryDeclared:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: declared
          default: declared
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        emissions:
          additionalProperties:
            examples:
            - 12 kg
            - 12 t
            - 12 g
            type: string
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Emissions
          type: object
        approval:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The agency's reference for its approval. Not needed for a zero.
          title: Approval
        reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          description: How the figure was found, or why it is zero.
          title: Reason
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
      required:
      - id
      - destination
      - emissions
      - method
      title: Declared figure
      type: object
      description: Use this method for a figure from a technique that the agency approved,
        or to declare a zero. You need the approval's reference, or the reason for
        the zero.
    InventoryDocument:
      additionalProperties: false
      properties:
        production:
          $ref: '#/components/schemas/InventoryProduction'
          default: {}
          description: The amount of each product that was made.
        monthly:
          additionalProperties:
            additionalProperties:
              examples:
              - 12 t
              - 12 kg
              - 12 kt
              type: string
            propertyNames:
              examples:
              - 2024-07
            type: object
          default: {}
          description: For each product, fuel or other activity, its amount in each
            month. A month that is left out is missing, and is not zero.
          propertyNames:
            examples:
            - urea
            - aggregate
          title: Monthly figures
          type: object
        series:
          additionalProperties:
            $ref: '#/components/schemas/InventorySeriesInfo'
          default: {}
          description: Each series' name and unit, and what it counts as.
          propertyNames:
            examples:
            - urea
            - aggregate
          title: Monthly series
          type: object
        usage:
          default: []
          description: Substances that were bought, handled or made. Production and
            emissions are counted already.
          items:
            $ref: '#/components/schemas/InventoryUsage'
          title: Substances used
          type: array
        fuels:
          default: []
          description: Leave out fuel that is already entered on a source, such as
            a boiler. We add that fuel to this list.
          items:
            $ref: '#/components/schemas/InventoryFuel'
          title: Fuel burned
          type: array
        electricity:
          $ref: '#/components/schemas/InventoryElectricity'
          default:
            used: null
            max_demand: null
            bought: null
            grid: null
        weather:
          $ref: '#/components/schemas/InventoryWeather'
          default:
            daily_max: null
            daily_min: null
            daily_sunshine: null
            pressure: null
            wind_speed: null
            wet_days: null
          description: Tanks, loading, roads and material handling read these figures.
            Use the long-term means of the nearest weather station, or your own records.
          title: Weather at the site
        downtime:
          default: []
          description: The time for which a device was off or bypassed while its plant
            ran. The device removes nothing in that time.
          items:
            $ref: '#/components/schemas/InventoryDowntime'
          title: Downtime of control devices
          type: array
        not_estimated:
          additionalProperties:
            maxLength: 4000
            minLength: 1
            type: string
          default: {}
          description: For each reportable substance that you cannot estimate, the
            reason. The report then has no figure for the substance, and the regulator
            reads the reason.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Not estimated
          type: object
        gwp:
          anyOf:
          - enum:
            - AR4
            - AR5
            - AR6
            type: string
          - type: 'null'
          description: The IPCC assessment report that the global warming potentials
            come from. The default is AR5.
          title: Warming potentials
        opacity:
          default: []
          items:
            $ref: '#/components/schemas/InventoryObservation'
          title: Opacity readings
          type: array
        control_studies:
          default: []
          items:
            $ref: '#/components/schemas/InventoryControlStudy'
          title: Control studies
          type: array
        format:
          const: 1
          title: Format
          type: integer
        facility:
          $ref: '#/components/schemas/InventoryFacility'
        period:
          $ref: '#/components/schemas/InventoryPeriod'
        limits:
          default: []
          items:
            $ref: '#/components/schemas/InventoryLimit'
          title: Licence limits
          type: array
        release_points:
          default: []
          description: The facility's stacks and outfalls.
          items:
            $ref: '#/components/schemas/InventoryReleasePoint'
          title: Release points
          type: array
        files:
          additionalProperties:
            pattern: ^[0-9a-f]{64}$
            type: string
          default: {}
          description: The SHA-256 checksum of each file that the sources name. A
            file with a different checksum is refused.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Files
          type: object
        sources:
          default: []
          items:
            $ref: '#/components/schemas/InventorySource'
          title: Sources
          type: array
          maxItems: 20000
      required:
      - format
      - facility
      - period
      title: Document
      type: object
    InventoryDowntime:
      additionalProperties: false
      description: Several entries for one device add up.
      properties:
        device:
          maxLength: 200
          minLength: 1
          title: Device
          type: string
        down:
          description: A time, or a share of the plant's running time.
          examples:
          - 12 h
          - 12 d
          - 12 %
          title: Time down
          type: string
        out_of:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: The default is each source's operating hours, or else the whole
            period.
          title: Plant's running time
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Needed only if two process units have a device of this name.
          title: Process unit
        reason:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Reason
      required:
      - device
      - down
      title: Downtime
      type: object
    InventoryElectricity:
      additionalProperties: false
      properties:
        used:
          anyOf:
          - examples:
            - 12 MWh
            - 12 kWh
            - 12 GJ
            type: string
          - type: 'null'
          description: Leave out lighting and motive power.
          title: Electricity used
        max_demand:
          anyOf:
          - examples:
            - 12 MW
            - 12 kW
            type: string
          - type: 'null'
          description: The most that the plant's equipment could draw at once, by
            its ratings, and not the peak that was metered. Leave out lighting and
            motive power.
          title: Maximum potential power
        bought:
          anyOf:
          - examples:
            - 12 MWh
            - 12 kWh
            - 12 GJ
            type: string
          - type: 'null'
          description: Everything on the period's bills, with lighting and motive
            power. It gives the scope 2 greenhouse gases, and counts towards no threshold.
          title: Electricity bought
        grid:
          anyOf:
          - enum:
            - NSW
            - ACT
            - VIC
            - QLD
            - SA
            - TAS
            - WA SWIS
            - WA NWIS
            - NT DKIS
            - NT
            - National
            type: string
          - type: 'null'
          description: The grid that supplied the electricity bought.
          title: Grid
      title: Electricity
      type: object
    InventoryEmissionFactor:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: emission-factor
          default: emission-factor
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        factors:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Published factors
        activity:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: 'The amount produced or burned: the period''s total, or a rate
            with its operating hours.'
          title: Activity
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the activity is a rate.
          title: Operating hours
        activity_from:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          title: Or take the activity from
        other_activities:
          additionalProperties:
            examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          default: {}
          description: Some of these factors are per amount of something other than
            the activity. Enter that amount to use them.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Other activities
          type: object
        variables:
          additionalProperties:
            maxLength: 200
            minLength: 1
            type: string
          default: {}
          description: The values that a factor's formula needs, such as the fuel's
            sulfur content. Write a percentage with %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Variables
          type: object
        variants:
          additionalProperties:
            maxLength: 200
            minLength: 1
            type: string
          default: {}
          description: If several factors are published for one substance, choose
            the one that fits this source.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Variants
          type: object
        controlled:
          default: []
          items:
            $ref: '#/components/schemas/InventorySubstance'
          title: Use the controlled factor for
          type: array
        substances:
          default: []
          description: Leave this empty to estimate every substance that has a factor.
          items:
            $ref: '#/components/schemas/InventorySubstance'
          title: Only these substances
          type: array
        cited_factors:
          default: []
          description: Factors from a publication that the library lacks. They need
            no approval. Each takes the place of the library's factor for its substance.
          items:
            $ref: '#/components/schemas/InventoryCitedFactor'
          title: Cited factors
          type: array
        fuel:
          anyOf:
          - enum:
            - natural-gas
            - diesel
            - petrol
            - lpg
            - fuel-oil
            - black-coal
            - brown-coal
            - coal
            - briquettes
            - wood
            - bagasse
            - biogas
            - solid-waste
            - explosives
            - other
            type: string
          - type: 'null'
          description: Needed if this source burns fuel and its factors do not name
            the fuel. It counts towards the thresholds.
          title: Fuel burned
        fuel_amount:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: Needed only if the activity is not the fuel, as when it is
            a product or an engine's output.
          title: Amount of fuel
        heating_value:
          anyOf:
          - examples:
            - 12 MJ/kg
            - 12 GJ/t
            - 12 MJ/L
            type: string
          - type: 'null'
          description: The fuel's gross heat per amount. Leave this empty to use the
            library's figure.
          title: Heating value
        site_factors:
          additionalProperties:
            examples:
            - 12 kg/t
            - 12 g/t
            - 12 lb/short_ton
            type: string
          default: {}
          description: Your own factors, used in place of published factors. The agency
            must approve them.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Site-specific factors
          type: object
        approval:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The agency's reference for its approval of the site-specific
            factors.
          title: Approval
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
      required:
      - id
      - destination
      - method
      title: Emission factor
      type: object
      description: Use this method for a source that was not measured, such as a vent,
        boiler or effluent. You need the year's production or fuel use, and the efficiency
        of any control devices.
    InventoryEquipment:
      additionalProperties: false
      properties:
        stream:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Stream
        type:
          enum:
          - valve
          - pump-seal
          - compressor-seal
          - relief-valve
          - agitator-seal
          - connector
          - open-ended-line
          - sampling-connection
          title: Type
          type: string
        service:
          enum:
          - gas
          - light-liquid
          - heavy-liquid
          title: Service
          type: string
        count:
          maximum: 1000000000
          minimum: 0
          title: Count
          type: integer
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Enter these only if they differ from the hours of the whole
            source.
          title: Hours in service
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          description: By weight.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
      required:
      - type
      - service
      - count
      - composition
      title: Equipment
      type: object
    InventoryFFactor:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: f-factor
          default: f-factor
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        fuel:
          anyOf:
          - enum:
            - natural-gas
            - diesel
            - petrol
            - lpg
            - fuel-oil
            - black-coal
            - brown-coal
            - coal
            - briquettes
            - wood
            - bagasse
            - biogas
            - solid-waste
            - explosives
            - other
            - oil
            - bituminous-coal
            type: string
          - type: 'null'
          title: Fuel
        energy:
          description: The period's total, or a rate with its hours. An energy is
            gross.
          examples:
          - 12 GJ
          - 12 TJ
          - 12 MMBtu
          title: Fuel burned
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the fuel is a rate.
          title: Operating hours
        oxygen:
          description: In the dry gas. If the concentrations are corrected to a reference
            level, enter that level.
          examples:
          - 12 %
          title: Oxygen
          type: string
        concentration:
          additionalProperties:
            examples:
            - 12 ppmv
            - 12 mg/Nm3
            - 12 mg/dscm
            type: string
          description: In the dry gas. Write <0.01 for a result below its detection
            limit.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Concentration
          type: object
        f_factor:
          anyOf:
          - examples:
            - 12 dscf/MMBtu
            - 12 dscm/GJ
            - 12 Nm3/GJ
            type: string
          - type: 'null'
          description: The dry gas from a unit of gross heat, with no excess air.
            We know it for gas, oil and black coal.
          title: Own F factor
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: For results in ppmv. The default is the substance's own.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
      required:
      - id
      - destination
      - energy
      - oxygen
      - concentration
      - method
      title: Stack test with no flow
      type: object
      description: Use this method for a boiler, heater or turbine whose flue gas
        was analysed, but whose flow was not measured. You need the fuel burned, the
        concentrations and the oxygen.
    InventoryFacility:
      additionalProperties: false
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        abn:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: ABN
        anzsic:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: ANZSIC class
        address:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Address
        jurisdiction:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Jurisdiction
        latitude:
          anyOf:
          - maximum: 90
            minimum: -90
            type: number
          - type: 'null'
          title: Latitude
        longitude:
          anyOf:
          - maximum: 180
            minimum: -180
            type: number
          - type: 'null'
          title: Longitude
      required:
      - name
      title: Facility
      type: object
    InventoryFeedstockCo2:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: feedstock-co2
          default: feedstock-co2
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        feed_gas:
          description: The gas that is reformed. Leave out gas that is burned as fuel.
          examples:
          - 12 GJ
          - 12 TJ
          - 12 PJ
          title: Feed gas
          type: string
        co2_yield:
          description: The CO₂ made per unit of feed gas energy. Use the same heat
            basis, gross or net, as the feed gas. Methane gives about 1,120 mol/GJ
            gross.
          examples:
          - 12 mol/GJ
          - 12 mol/MMBtu
          - 12 kmol/GJ
          title: CO₂ yield
          type: string
        non_carbon_fraction:
          description: The share of the feed gas, by volume, that holds no carbon,
            such as nitrogen.
          examples:
          - 12 %
          title: Share with no carbon
          type: string
        urea:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: The default is the report's production.
          title: Urea made
      required:
      - id
      - destination
      - feed_gas
      - co2_yield
      - non_carbon_fraction
      - method
      title: Feedstock CO₂
      type: object
      description: Use this method for the CO₂ from reforming that does not go into
        urea. You need the amount of feed gas and the amount of urea made.
    InventoryFileAccount:
      description: How the rows and columns of one table were used. `rows_read` equals
        `rows_used` plus the rows `left_out`.
      properties:
        source:
          title: Source
          type: string
        file:
          title: File
          type: string
        label:
          title: Label
          type: string
        rows_read:
          title: Rows Read
          type: integer
        rows_used:
          title: Rows Used
          type: integer
        left_out:
          items:
            additionalProperties: true
            type: object
          title: Left Out
          type: array
        columns:
          items:
            additionalProperties: true
            type: object
          title: Columns
          type: array
      required:
      - source
      - file
      - label
      - rows_read
      - rows_used
      - left_out
      - columns
      title: FileAccount
      type: object
    InventoryFileFormat:
      additionalProperties: false
      description: How to read a file, where we cannot tell from the file itself.
      properties:
        decimal:
          anyOf:
          - enum:
            - point
            - comma
            type: string
          - type: 'null'
          title: Decimal mark
        dates:
          anyOf:
          - enum:
            - day-first
            - month-first
            type: string
          - type: 'null'
          title: Order of dates
        sheet:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The sheet's name, or * to read every sheet that has the needed
            columns.
          title: Sheet
        only:
          additionalProperties:
            maxLength: 200
            minLength: 1
            type: string
          default: {}
          description: To choose one stack or stream, for example, keep the rows in
            which Unit ID is B1.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Only rows with the value
          type: object
        tags:
          anyOf:
          - $ref: '#/components/schemas/InventoryTags'
          - type: 'null'
          description: For a historian's export that has a row for each reading of
            each tag.
          title: Tags
        only_column:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Also choose rows by this column
        only_value:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Value that this column must have
      title: FileFormat
      type: object
    InventoryFinding:
      properties:
        code:
          title: Code
          type: string
        level:
          title: Level
          type: string
        source:
          anyOf:
          - type: string
          - type: 'null'
          title: Source
        message:
          title: Message
          type: string
        field:
          default: ''
          title: Field
          type: string
        substance:
          default: ''
          title: Substance
          type: string
      required:
      - code
      - level
      - source
      - message
      title: Finding
      type: object
    InventoryFlare:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: flare
          default: flare
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        gas:
          description: 'With any pilot and purge gas: the total, or a rate with its
            hours.'
          examples:
          - 12 Sm3
          - 12 Nm3
          - 12 kSm3
          title: Gas flared
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the gas is a rate.
          title: Hours of flaring
        heating_value:
          anyOf:
          - examples:
            - 12 MJ/Sm3
            - 12 MJ/Nm3
            - 12 MJ/kg
            type: string
          - type: 'null'
          description: Gross. For a gas that is at least 90 % natural gas, the default
            is that of natural gas.
          title: Heating value
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 ppmv
            type: string
          default: {}
          description: By volume. Whatever you do not list here or below is taken
            as natural gas.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        hydrogen:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: By volume.
          title: Hydrogen
        inert_gas:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: By volume.
          title: Nitrogen, argon and steam
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: Needed for total VOCs.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        destruction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share of each listed gas that burns, from the maker's data.
            It is often 98 %.
          title: Destruction
        ammonia_to_nox:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: Needed if the gas has ammonia. We know of no published figure,
            so ask the flare's maker.
          title: Burnt ammonia that becomes NOx
        net_share:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is that of natural gas.
          title: Net heat as a share of gross
      required:
      - id
      - destination
      - gas
      - method
      title: Flare
      type: object
      description: Use this method for gas that is sent to a flare. You need the amount
        of gas, what is in it, and the share that the flare destroys.
    InventoryFlowColumn:
      additionalProperties: false
      properties:
        column:
          maxLength: 200
          minLength: 1
          title: Column
          type: string
        unit:
          examples:
          - m3/s
          - m3/min
          - m3/h
          title: Unit
          type: string
      required:
      - column
      - unit
      title: FlowColumn
      type: object
    InventoryFuel:
      additionalProperties: false
      properties:
        fuel:
          enum:
          - natural-gas
          - diesel
          - petrol
          - lpg
          - fuel-oil
          - black-coal
          - brown-coal
          - coal
          - briquettes
          - wood
          - bagasse
          - biogas
          - solid-waste
          - explosives
          - other
          title: Fuel
          type: string
        amount:
          examples:
          - 12 t
          - 12 kg
          - 12 kt
          title: Amount burned
          type: string
        peak:
          anyOf:
          - examples:
            - 12 t/h
            - 12 kg/h
            - 12 GJ/h
            type: string
          - type: 'null'
          title: Greatest rate
      required:
      - fuel
      - amount
      title: Fuel
      type: object
    InventoryFuelAnalysis:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: fuel-analysis
          default: fuel-analysis
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        fuel:
          description: The period's total, or a rate with its hours.
          examples:
          - 12 t
          - 12 kg
          - 12 kt
          title: Fuel burned
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the fuel is a rate.
          title: Operating hours
        element:
          enum:
          - sulfur
          - carbon
          - chlorine
          - fluorine
          - antimony
          - arsenic
          - beryllium
          - boron
          - cadmium
          - cobalt
          - copper
          - lead
          - manganese
          - mercury
          - nickel
          - selenium
          - zinc
          title: Element
          type: string
        content:
          description: The element's share of the fuel, by weight.
          examples:
          - 12 %
          - 12 mg/kg
          - 12 g/kg
          title: Content
          type: string
      required:
      - id
      - destination
      - fuel
      - element
      - content
      - method
      title: Fuel analysis
      type: object
      description: Use this method for sulfur dioxide or metals from a fuel of known
        composition. You need the mass of fuel burned and the fuel's analysis.
    InventoryImpingers:
      additionalProperties: false
      description: The results of one urea sampling train, and how they were obtained.
      properties:
        volume:
          anyOf:
          - examples:
            - 12 mL
            - 12 L
            type: string
          - type: 'null'
          description: The water impingers and the probe wash together.
          title: Liquid volume
        urea:
          anyOf:
          - examples:
            - 12 mg/L
            - 12 g/L
            - 12 ug/L
            type: string
          - type: 'null'
          description: Counted as total particulate. Write <7 for a result below its
            detection limit.
          title: Urea
        urea_analysis:
          anyOf:
          - enum:
            - pdab
            - pdab-with-ammonia
            - kjeldahl
            type: string
          - type: 'null'
          description: Needed with a result for urea.
          title: Urea analysis
        aliquot:
          anyOf:
          - examples:
            - 12 mL
            - 12 L
            type: string
          - type: 'null'
          description: The liquid taken for the urea analysis, if the result is not
            yet corrected for it.
          title: Aliquot
        made_up_to:
          anyOf:
          - examples:
            - 12 mL
            - 12 L
            type: string
          - type: 'null'
          description: The aliquot's final volume, after boiling down or diluting.
          title: Aliquot made up to
        insoluble:
          anyOf:
          - examples:
            - 12 mg
            - 12 g
            type: string
          - type: 'null'
          description: Filtered from the liquid. We add it to the urea.
          title: Insoluble particulate
        ammonia:
          anyOf:
          - examples:
            - 12 mg/L
            - 12 g/L
            - 12 ug/L
            type: string
          - type: 'null'
          title: Ammonia in the water
        ammonia_analysis:
          anyOf:
          - enum:
            - direct
            - distilled
            type: string
          - type: 'null'
          description: Needed with a result for ammonia in the water.
          title: Ammonia analysis
        acid_volume:
          anyOf:
          - examples:
            - 12 mL
            - 12 L
            type: string
          - type: 'null'
          description: The acid impingers together.
          title: Acid volume
        acid_ammonia:
          anyOf:
          - examples:
            - 12 mg/L
            - 12 g/L
            - 12 ug/L
            type: string
          - type: 'null'
          title: Ammonia in the acid
        as_nitrogen:
          default: false
          description: The results are NH₃-N.
          title: Ammonia is given as nitrogen
          type: boolean
        formaldehyde:
          anyOf:
          - examples:
            - 12 mg/L
            - 12 g/L
            - 12 ug/L
            type: string
          - type: 'null'
          title: Formaldehyde in the water
        conversion:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 7 %. Enter 0 if the laboratory has already corrected
            its results.
          title: Urea converted by distillation
        standards_not_boiled:
          default: false
          description: The PDAB samples were boiled, and the standards were not.
          title: Standards were not boiled
          type: boolean
        train:
          anyOf:
          - enum:
            - method-28
            - method-5
            type: string
          - type: 'null'
          title: Sampled with
        probe_temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: The highest during the run.
          title: Probe temperature
        held_for:
          anyOf:
          - examples:
            - 12 d
            - 12 h
            type: string
          - type: 'null'
          description: The time from sampling to analysis.
          title: Held for
        audit_recovery:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The urea found in an audit sample, as a share of the true amount.
          title: Audit recovery
      title: Impingers
      type: object
    InventoryKnownPressure:
      additionalProperties: false
      properties:
        temperature:
          examples:
          - 12 degC
          - 12 K
          - 12 degF
          title: Temperature
          type: string
        pressure:
          examples:
          - 12 kPa
          - 12 Pa
          - 12 hPa
          title: Vapour pressure
          type: string
      required:
      - temperature
      - pressure
      title: KnownPressure
      type: object
    InventoryLabColumn:
      additionalProperties: false
      description: What one column of a laboratory's file holds, as the user chose
        it.
      properties:
        column:
          description: 'The heading as it is written in the file. The second of two
            columns headed Date is Date #2.'
          maxLength: 200
          minLength: 1
          title: Heading
          type: string
        holds:
          enum:
          - location
          - field_id
          - sample
          - date
          - time
          - sample_type
          - matrix
          - flow
          - flow_unit
          - comment
          - analyte
          - result
          - prefix
          - qualifier
          - condition
          - detected
          - censored
          - validity
          - unit
          - speciation
          - limit
          - other_limit
          - limit_unit
          - fraction
          - result_type
          - method
          - cas
          - ignore
          - ammonia-as-n
          - 1-1-2-2-tetrachloroethane
          - 1-1-2-trichloroethane
          - 1-2-dibromoethane
          - 1-2-dichloroethane
          - 1-3-butadiene
          - 2-ethoxyethanol
          - 2-ethoxyethanol-acetate
          - 2-methoxyethanol
          - 2-methoxyethanol-acetate
          - 2-methylnaphthalene
          - 3-methylcholanthrene
          - moca
          - 7-12-dimethylbenz-a-anthracene
          - acenaphthene
          - acenaphthylene
          - acetaldehyde
          - acetic-acid
          - acetone
          - acetonitrile
          - acrolein
          - acrylamide
          - acrylic-acid
          - acrylonitrile
          - ammonia
          - aniline
          - anthracene
          - antimony
          - arsenic
          - benz-a-anthracene
          - benzene
          - benzo-a-pyrene
          - benzo-b-fluoranthene
          - benzo-g-h-i-perylene
          - benzo-k-fluoranthene
          - beryllium
          - biphenyl
          - boron
          - cadmium
          - co2
          - carbon-disulfide
          - co
          - chlorine
          - chlorine-dioxide
          - chloroethane
          - chloroform
          - chlorophenols
          - chromium-iii
          - chromium-vi
          - chrysene
          - cobalt
          - copper
          - cumene
          - cyanide
          - cyclohexane
          - dehp
          - dibenzo-a-h-anthracene
          - dibutyl-phthalate
          - dichloromethane
          - dioxins
          - ethanol
          - ethyl-acetate
          - ethyl-butyl-ketone
          - ethylbenzene
          - ethylene-glycol
          - ethylene-oxide
          - fluoranthene
          - fluorene
          - fluoride
          - formaldehyde
          - glutaraldehyde
          - hexachlorobenzene
          - hydrochloric-acid
          - hydrogen-sulfide
          - indeno-1-2-3-c-d-pyrene
          - lead
          - magnesium-oxide-fume
          - manganese
          - mercury
          - ch4
          - methanol
          - methyl-ethyl-ketone
          - methyl-isobutyl-ketone
          - methyl-methacrylate
          - methylene-bis-phenylisocyanate
          - n-hexane
          - naphthalene
          - nickel
          - nickel-carbonyl
          - nickel-subsulfide
          - nitric-acid
          - n2o
          - organo-tin
          - nox
          - pah
          - pm5
          - phenanthrene
          - phenol
          - phosphoric-acid
          - pm-condensible
          - pm-filterable
          - pm10
          - pm10-filterable
          - pm2.5
          - pm2.5-filterable
          - pcb
          - polycyclic-organic-matter
          - pyrene
          - selenium
          - styrene
          - so2
          - sulfuric-acid
          - tetrachloroethylene
          - toluene
          - toluene-2-4-diisocyanate
          - total-chromium
          - total-nitrogen
          - pm
          - total-phosphorus
          - voc
          - trichloroethylene
          - vinyl-chloride-monomer
          - xylenes
          - zinc
          title: Holds
          type: string
        unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Used only if the file gives no unit for this column.
          title: Unit
      required:
      - column
      - holds
      title: LabColumn
      type: object
    InventoryLeakAverage:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: leak-average
          default: leak-average
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: For equipment that has no hours of its own.
          title: Hours in service
        equipment:
          default: []
          items:
            $ref: '#/components/schemas/InventoryEquipment'
          title: Equipment
          type: array
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: A table of the counts, in place of typing them.
          title: Files
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          default: {}
          description: By weight. Used for any row of the file that has no composition.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        types:
          additionalProperties:
            enum:
            - valve
            - pump-seal
            - compressor-seal
            - relief-valve
            - agitator-seal
            - connector
            - open-ended-line
            - sampling-connection
            type: string
          default: {}
          description: What the file's own words mean. For example, Plug may be a
            connector.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for types
          type: object
        service:
          anyOf:
          - enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          - type: 'null'
          description: For rows of the file that give no service.
          title: Service
        services:
          additionalProperties:
            enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          default: {}
          description: What the file's own words mean. For example, Condensate may
            be a light liquid.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for services
          type: object
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventoryCountColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - id
      - destination
      - method
      title: Equipment leaks, average factors
      type: object
      description: Use this method for equipment leaks if there is no leak survey.
        You need the number of valves, seals and connectors on each process stream.
    InventoryLeakScreening:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: leak-screening
          default: leak-screening
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours in service
          type: string
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          description: The composition of the process stream, by weight.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        readings:
          default: []
          items:
            $ref: '#/components/schemas/InventoryReading'
          title: Readings
          type: array
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: The year's surveys, in place of typing their readings.
          title: Files
        correlations:
          default: []
          description: Your own correlations, each used in place of the published
            one for its type and service. The agency must approve them.
          items:
            $ref: '#/components/schemas/InventoryCorrelation'
          title: Site correlations
          type: array
        approval:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The agency's reference for its approval of the site correlations.
          title: Approval
        pegged_at:
          anyOf:
          - examples:
            - 12 ppmv
            type: string
          - type: 'null'
          description: 'The top of the instrument''s range: 10,000 or 100,000 ppmv,
            or the range in a site correlation. An off-scale reading, such as OL or
            a flame-out, counts as this value.'
          title: Pegged at
        lower_explosive_limit:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: Needed for readings in % LEL. Enter the lower explosive limit,
            by volume, of the instrument's calibration gas.
          title: Lower explosive limit
        types:
          additionalProperties:
            enum:
            - valve
            - pump-seal
            - compressor-seal
            - relief-valve
            - agitator-seal
            - connector
            - open-ended-line
            - sampling-connection
            type: string
          default: {}
          description: What the file's own words mean. For example, Plug may be a
            connector.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for types
          type: object
        service:
          anyOf:
          - enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          - type: 'null'
          description: For rows of the file that give no service.
          title: Service
        services:
          additionalProperties:
            enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          default: {}
          description: What the file's own words mean. For example, Condensate may
            be a light liquid.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for services
          type: object
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventorySurveyColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - id
      - destination
      - hours
      - composition
      - method
      title: Equipment leaks, screening survey
      type: object
      description: Use this method for equipment leaks if the components were screened
        with a portable instrument. You need each component's reading.
    InventoryLeakSurrogate:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: leak-surrogate
          default: leak-surrogate
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours in service
          type: string
        surrogate:
          description: What was measured, such as potassium iodide.
          maxLength: 200
          minLength: 1
          title: Surrogate
          type: string
        surrogate_share:
          description: The surrogate's share of the process stream, by weight.
          examples:
          - 12 %
          - 12 mg/kg
          - 12 g/kg
          title: Surrogate's share
          type: string
        approval:
          description: The agency's reference for its approval of this surrogate.
          maxLength: 200
          minLength: 1
          title: Approval
          type: string
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          description: The composition of the process stream, by weight.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        leaks:
          description: Only the components that you list are counted.
          items:
            $ref: '#/components/schemas/InventorySurrogateLeak'
          minItems: 1
          title: Leaks
          type: array
      required:
      - id
      - destination
      - hours
      - surrogate
      - surrogate_share
      - approval
      - composition
      - leaks
      - method
      title: Equipment leaks, by a surrogate
      type: object
      description: Use this method if leaks were measured through something else in
        the stream, such as potassium iodide in an acid line. You need the mass collected
        at each leak, its share of the stream, and the agency's approval.
    InventoryLimit:
      additionalProperties: false
      properties:
        id:
          description: Such as the licence's condition.
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        source:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Leave this empty for a limit on the whole facility.
          title: Source
        substance:
          anyOf:
          - $ref: '#/components/schemas/InventorySubstance'
          - type: 'null'
          description: Leave this empty for an opacity limit.
          title: Substance
        concentration:
          anyOf:
          - examples:
            - 12 mg/Nm3
            - 12 g/Nm3
            - 12 ppmv
            type: string
          - type: 'null'
          description: In dry gas for a stack, or in mg/L for a discharge.
          title: Concentration
        rate:
          anyOf:
          - examples:
            - 12 kg/h
            - 12 g/s
            - 12 g/min
            type: string
          - type: 'null'
          description: From a stack, or a discharge's load.
          title: Rate
        annual:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          title: Mass in the year
        per_tonne:
          anyOf:
          - examples:
            - 12 kg/t
            - 12 g/t
            - 12 lb/short_ton
            type: string
          - type: 'null'
          title: Per tonne of product
        opacity:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: As a six-minute average, unless you give another time.
          title: Opacity
        averaging:
          anyOf:
          - examples:
            - 12 h
            - 12 min
            - 12 d
            type: string
          - type: 'null'
          description: Such as 1 h or 30 d. If empty, we compare the period's mean,
            or each water sample.
          title: Averaging time
        rolling:
          default: false
          description: Otherwise the averages are of consecutive blocks.
          title: Rolling average
          type: boolean
        percentile:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: Enter 90 if 90 % of the samples or averages must meet the limit.
          title: Percentile
        reference_oxygen:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The level that a stack's concentration is corrected to, such
            as 15 %.
          title: Reference oxygen
        medium:
          anyOf:
          - enum:
            - air
            - water
            - land
            type: string
          - type: 'null'
          description: For a limit on the whole facility. If empty, we add air, water
            and land.
          title: Emitted to
        max_sample_gap:
          anyOf:
          - examples:
            - 12 d
            type: string
          - type: 'null'
          description: For a discharge. A longer time is reported as not checked.
            The default follows the samples' usual spacing.
          title: Longest time between samples
        product:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          description: The default is the source's own activity, or else the report's
            main product.
          title: Tonnes of
        process_weight:
          anyOf:
          - $ref: '#/components/schemas/InventoryProcessWeight'
          - type: 'null'
          title: By process weight
      required:
      - id
      title: Limit
      type: object
    InventoryLine:
      description: One substance from one source. A line that `cross_checks` another
        source is in no total.
      properties:
        source:
          title: Source
          type: string
        substance:
          title: Substance
          type: string
        destination:
          title: Destination
          type: string
        technique:
          title: Technique
          type: string
        kg:
          title: Kg
          type: number
        steps:
          items:
            $ref: '#/components/schemas/InventoryStep'
          title: Steps
          type: array
        figures:
          additionalProperties:
            type: number
          title: Figures
          type: object
        factors:
          items:
            type: string
          title: Factors
          type: array
        ratings:
          items:
            type: string
          title: Ratings
          type: array
        cross_checks:
          anyOf:
          - type: string
          - type: 'null'
          title: Cross Checks
        process_dust:
          title: Process Dust
          type: boolean
        recurs:
          default: true
          title: Recurs
          type: boolean
        details:
          additionalProperties: true
          title: Details
          type: object
        uncaptured:
          default: false
          title: Uncaptured
          type: boolean
        control:
          additionalProperties: true
          title: Control
          type: object
        months:
          additionalProperties: true
          title: Months
          type: object
      required:
      - source
      - substance
      - destination
      - technique
      - kg
      - steps
      - figures
      - factors
      - ratings
      - cross_checks
      - process_dust
      title: Line
      type: object
    InventoryLiquidLoading:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: liquid-loading
          default: liquid-loading
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        liquid:
          anyOf:
          - enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - xylene-m
            - xylene-o
            - xylene-p
            - acrolein
            - ammonia
            - co
            - chlorine
            - chlorine-dioxide
            - 1-2-dibromoethane
            - 2-ethoxyethanol
            - 2-ethoxyethanol-acetate
            - ethyl-butyl-ketone
            - ethylene-glycol
            - formaldehyde
            - glutaraldehyde
            - hydrochloric-acid
            - hydrogen-sulfide
            - mercury
            - 2-methoxyethanol
            - 2-methoxyethanol-acetate
            - nitric-acid
            - nox
            - so2
            - sulfuric-acid
            - voc
            - vinyl-chloride-monomer
            - xylenes
            type: string
          - type: 'null'
          description: Type the start of its name to jump to it.
          title: Liquid
        mixture:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: Every part by weight, with any water, up to 100 %.
          propertyNames:
            enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - water
            - xylene-m
            - xylene-o
            - xylene-p
          title: Or a mixture
          type: object
        vapour_pressures:
          default: []
          description: For a liquid that is not listed, give its vapour pressure at
            two or more temperatures. For a solution such as aqua ammonia, choose
            the substance as the liquid, and give its partial pressures over the solution.
          items:
            $ref: '#/components/schemas/InventoryKnownPressure'
          title: Own vapour pressures
          type: array
        molecular_weight:
          anyOf:
          - maximum: 2000
            minimum: 1
            type: number
          - type: 'null'
          description: The default is the liquid's own.
          title: Molecular weight of the vapour
        density:
          anyOf:
          - examples:
            - 12 kg/m3
            - 12 kg/L
            - 12 lb/US_gal
            type: string
          - type: 'null'
          description: The default is the liquid's own.
          title: Density
        volume:
          description: The period's total.
          examples:
          - 12 kL
          - 12 ML
          - 12 L
          title: Amount loaded
          type: string
        filling:
          anyOf:
          - enum:
            - submerged-clean
            - submerged-dedicated
            - vapour-balance
            - splash
            type: string
          - type: 'null'
          description: Bottom loading is below the surface.
          title: How the liquid enters
        temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: The default is the mean air temperature, if the site's weather
            is entered.
          title: Temperature of the liquid
        saturation:
          anyOf:
          - gt: 0
            minimum: 0
            type: number
          - type: 'null'
          description: In place of how the liquid enters.
          title: Saturation factor
        vapour_pressure:
          anyOf:
          - examples:
            - 12 kPa
            - 12 Pa
            - 12 hPa
            type: string
          - type: 'null'
          description: At the liquid's temperature. With no liquid chosen, the vapour
            counts as total VOCs.
          title: Own vapour pressure
      required:
      - id
      - destination
      - volume
      - method
      title: Liquid loading
      type: object
      description: Use this method where road tankers, rail tankers or drums are filled.
        You need the liquid, the amount loaded and how the liquid enters.
    InventoryMassBalance:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: mass-balance
          default: mass-balance
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        substance:
          $ref: '#/components/schemas/InventorySubstance'
          title: Substance
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when an amount is a rate.
          title: Operating hours
        streams:
          items:
            $ref: '#/components/schemas/InventoryStream'
          minItems: 1
          title: Streams
          type: array
      required:
      - id
      - destination
      - substance
      - streams
      - method
      title: Mass balance
      type: object
      description: Use this method if every other way in and out of the process is
        well metered. You need the amount and concentration of each stream.
    InventoryMassColumn:
      additionalProperties: false
      properties:
        column:
          maxLength: 200
          minLength: 1
          title: Column
          type: string
        unit:
          examples:
          - kg
          - lb
          - g
          title: Unit
          type: string
        cumulative:
          default: false
          description: The column counts up, and may be reset to zero.
          title: Running total
          type: boolean
      required:
      - column
      - unit
      title: MassColumn
      type: object
    InventoryMaterialHandling:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: material-handling
          default: material-handling
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: Such as that of watering. Add a row for each size of dust that
            it reduces. The NPI asks for PM₁₀.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        amount:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: The period's total.
          title: Amount moved
        activity_from:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          title: Or take the amount from
        moisture:
          description: By weight of the material.
          examples:
          - 12 %
          title: Moisture
          type: string
        drops:
          anyOf:
          - ge: 1
            maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          description: How many times each tonne falls. The default is 1.
          title: Drops
        wind_speed:
          anyOf:
          - examples:
            - 12 m/s
            - 12 km/h
            - 12 mph
            type: string
          - type: 'null'
          description: Only if it differs from the site's, as in a shed.
          title: Wind speed here
      required:
      - id
      - destination
      - moisture
      - method
      title: Material handling
      type: object
      description: Use this method for the dust from conveyors, stackers and loaders.
        You need the amount moved, its moisture and the wind speed.
    InventoryMoistureCondition:
      additionalProperties: false
      properties:
        column:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Column
        unit:
          anyOf:
          - examples:
            - '%'
            type: string
          - type: 'null'
          title: Unit
        value:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          title: Or one value
      title: MoistureCondition
      type: object
    InventoryMonth:
      description: One substance's emissions to air, water and land in one month.
        `id` is like `2024-07`.
      properties:
        id:
          title: Id
          type: string
        substance:
          title: Substance
          type: string
        kg:
          title: Kg
          type: number
        year_to_date_kg:
          title: Year To Date Kg
          type: number
        spread_kg:
          title: Spread Kg
          type: number
        partial:
          title: Partial
          type: boolean
      required:
      - id
      - substance
      - kg
      - year_to_date_kg
      - spread_kg
      - partial
      title: Month
      type: object
    InventoryNotEstimated:
      description: |-
        A reportable substance that the facility did not estimate, with the reason. Its emission is unknown, not zero.

        With `partial`, the totals hold a part of the substance's emission, but its emission to air is not estimated.
      properties:
        substance:
          title: Substance
          type: string
        reason:
          title: Reason
          type: string
        partial:
          title: Partial
          type: boolean
      required:
      - substance
      - reason
      - partial
      title: NotEstimated
      type: object
    InventoryObservation:
      additionalProperties: false
      description: Opacity readings that were taken one after another.
      properties:
        source:
          maxLength: 200
          minLength: 1
          title: Source
          type: string
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Date
        interval:
          description: Such as 15 s for an observer's readings, or 6 min for averages.
          examples:
          - 12 s
          - 12 min
          title: Time between readings
          type: string
        readings:
          description: Paste the readings in order, separated by spaces or new lines.
          items:
            examples:
            - 12 %
            type: string
          minItems: 1
          title: Readings
          type: array
      required:
      - source
      - interval
      - readings
      title: Observation
      type: object
    InventoryOption:
      additionalProperties: false
      properties:
        id:
          maxLength: 200
          minLength: 1
          title: Name
          type: string
        device:
          anyOf:
          - enum:
            - spray-tower
            - entrainment-scrubber
            - wetted-fibre-filter
            - granulator-scrubber
            - tray-scrubber
            type: string
          - type: 'null'
          description: Choose a kind to use its efficiency from the US EPA's 1981
            report.
          title: Kind
        efficiency:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          title: Efficiency
        controlled:
          anyOf:
          - examples:
            - 12 kg/t
            - 12 g/t
            - 12 lb/short_ton
            type: string
          - type: 'null'
          description: The emission per tonne after the device.
          title: Or emission left
        equipment_cost:
          description: The purchase price, without installation.
          maximum: 1000000000000.0
          minimum: 0
          title: Equipment cost
          type: number
        electricity_cost:
          description: The device's electricity cost for one year.
          maximum: 1000000000000.0
          minimum: 0
          title: Electricity cost
          type: number
        quoted:
          default: false
          description: The cost index is not applied to your own quotes.
          title: These are my own quotes
          type: boolean
        installation_factor:
          anyOf:
          - ge: 1
            le: 20
            maximum: 1000000000000.0
            minimum: 0
            type: number
          - type: 'null'
          description: The installed cost divided by the equipment cost. The default
            is 3.08, or 2.56 for a fibrous filter.
          title: Installed over equipment cost
        energy:
          anyOf:
          - examples:
            - 12 TJ
            - 12 GJ
            - 12 MWh
            type: string
          - type: 'null'
          description: The default is calculated from the device's electricity and
            steam use.
          title: Energy in a year
      required:
      - id
      - equipment_cost
      - electricity_cost
      title: Option
      type: object
    InventoryOxygenColumn:
      additionalProperties: false
      properties:
        column:
          description: In % by volume.
          maxLength: 200
          minLength: 1
          title: Column
          type: string
        basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: The default is the concentration's basis.
          title: Basis
      required:
      - column
      title: OxygenColumn
      type: object
    InventoryOxygenCorrection:
      additionalProperties: false
      properties:
        column:
          description: In % by volume, on the same basis as the concentration.
          maxLength: 200
          minLength: 1
          title: Column of measured oxygen
          type: string
        reference:
          description: Such as 15 % or 3 %.
          examples:
          - 12 %
          title: Reference level
          type: string
        substances:
          anyOf:
          - items:
              $ref: '#/components/schemas/InventorySubstance'
            type: array
          - $ref: '#/components/schemas/InventorySubstance'
          default: []
          description: Leave this empty if every concentration is corrected.
          title: Corrected substances
      required:
      - column
      - reference
      title: OxygenCorrection
      type: object
    InventoryPeriod:
      additionalProperties: false
      description: The reporting period. The first and last days are both included.
      properties:
        start:
          format: date
          title: First day
          type: string
        end:
          format: date
          title: Last day
          type: string
      required:
      - start
      - end
      title: Period
      type: object
    InventoryPressureCondition:
      additionalProperties: false
      properties:
        column:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Column
        unit:
          anyOf:
          - examples:
            - kPa
            - hPa
            - bar
            type: string
          - type: 'null'
          title: Unit
        value:
          anyOf:
          - examples:
            - 12 kPa
            - 12 hPa
            - 12 bar
            type: string
          - type: 'null'
          title: Or one value
      title: PressureCondition
      type: object
    InventoryProcessWeight:
      additionalProperties: false
      properties:
        rule:
          description: A US state's rule, as of 1980.
          enum:
          - alabama
          - florida
          - georgia
          - idaho
          - illinois
          - iowa
          - kansas
          - louisiana
          - mississippi
          - missouri
          - nebraska
          - new-york
          - north-carolina
          - ohio
          - oklahoma
          - oregon
          - tennessee
          - texas
          - wyoming
          title: Rule
          type: string
        rate:
          examples:
          - 12 t/h
          - 12 t/d
          - 12 kg/h
          title: Process weight
          type: string
      required:
      - rule
      - rate
      title: ProcessWeight
      type: object
    InventoryProduction:
      additionalProperties:
        examples:
        - 12 t
        - 12 kg
        - 12 kt
        type: string
      description: 'The amount of each product, under any name, as in `{urea: 250000
        t, aggregate: 1000 t}`.'
      properties: {}
      title: Production
      type: object
    InventoryReading:
      additionalProperties: false
      properties:
        component:
          description: The component's tag number.
          maxLength: 200
          minLength: 1
          title: Component
          type: string
        type:
          enum:
          - valve
          - pump-seal
          - compressor-seal
          - relief-valve
          - agitator-seal
          - connector
          - open-ended-line
          - sampling-connection
          title: Type
          type: string
        service:
          enum:
          - gas
          - light-liquid
          - heavy-liquid
          title: Service
          type: string
        reading:
          examples:
          - 12 ppmv
          title: Reading
          type: string
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          description: Needed when a component is read more than once.
          title: Date
        background:
          anyOf:
          - examples:
            - 12 ppmv
            type: string
          - type: 'null'
          title: Background
        pegged:
          default: false
          description: The instrument was at the top of its range.
          title: Pegged
          type: boolean
      required:
      - component
      - type
      - service
      - reading
      title: Reading
      type: object
    InventoryRelease:
      description: One substance from one stack or outfall. `id` is empty for the
        sources that name no release point.
      properties:
        id:
          title: Id
          type: string
        substance:
          title: Substance
          type: string
        destination:
          title: Destination
          type: string
        kg:
          title: Kg
          type: number
        sources:
          additionalProperties:
            type: number
          title: Sources
          type: object
        mean_g_s:
          title: Mean G S
          type: number
        running_g_s:
          anyOf:
          - type: number
          - type: 'null'
          title: Running G S
      required:
      - id
      - substance
      - destination
      - kg
      - sources
      - mean_g_s
      - running_g_s
      title: Release
      type: object
    InventoryReleasePoint:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        kind:
          anyOf:
          - enum:
            - stack
            - outfall
            type: string
          - type: 'null'
          title: Kind
        height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            type: string
          - type: 'null'
          description: Above the ground.
          title: Height
        diameter:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: Inside the outlet.
          title: Diameter
        temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: At the outlet.
          title: Temperature
        flow:
          anyOf:
          - examples:
            - 12 m3/s
            - 12 m3/min
            - 12 m3/h
            type: string
          - type: 'null'
          description: The usual flow, with its moisture. m³ and acfm are at the outlet's
            temperature.
          title: Flow
        latitude:
          anyOf:
          - maximum: 90
            minimum: -90
            type: number
          - type: 'null'
          description: In degrees. South is negative.
          title: Latitude
        longitude:
          anyOf:
          - maximum: 180
            minimum: -180
            type: number
          - type: 'null'
          description: In degrees.
          title: Longitude
      required:
      - id
      title: ReleasePoint
      type: object
    InventoryReportable:
      properties:
        substance:
          title: Substance
          type: string
        categories:
          items:
            type: string
          title: Categories
          type: array
      required:
      - substance
      - categories
      title: Reportable
      type: object
    InventoryRoadDust:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: road-dust
          default: road-dust
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: Such as that of watering. Add a row for each size of dust that
            it reduces. The NPI asks for PM₁₀.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        surface:
          enum:
          - paved
          - unpaved
          title: Surface
          type: string
        silt_loading:
          anyOf:
          - examples:
            - 12 g/m2
            type: string
          - type: 'null'
          description: 'For a paved road: the loose dust finer than 75 µm.'
          title: Silt loading
        silt:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: 'For an unpaved road: the share finer than 75 µm.'
          title: Silt content
        vehicles:
          default: []
          description: We work out the distance and the mean mass from these.
          items:
            $ref: '#/components/schemas/InventoryVehicles'
          title: Vehicles
          type: array
        distance:
          anyOf:
          - examples:
            - 12 km
            - 12 mi
            type: string
          - type: 'null'
          description: By all vehicles, in place of listing them.
          title: Distance travelled
        vehicle_mass:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 short_ton
            type: string
          - type: 'null'
          description: Loaded and empty, over that distance.
          title: Mean mass of the vehicles
        wet_days:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: Only if they differ from the site's.
          title: Wet days here
      required:
      - id
      - destination
      - surface
      - method
      title: Road dust
      type: object
      description: Use this method for the dust that vehicles raise from a road on
        the site. You need the vehicles' trips and masses, and the silt on the road.
    InventoryRunColumn:
      additionalProperties: false
      description: What one column of a table of stack test runs holds, as the user
        chose it.
      properties:
        column:
          description: 'The heading as it is written in the file. The second of two
            columns headed Date is Date #2.'
          maxLength: 200
          minLength: 1
          title: Heading
          type: string
        holds:
          enum:
          - run
          - date
          - flow
          - temperature
          - pressure
          - moisture
          - moisture_collected
          - gas_density
          - sample_volume
          - production
          - isokinetic
          - excluded
          - ignore
          - ammonia-as-n
          - 1-1-2-2-tetrachloroethane
          - 1-1-2-trichloroethane
          - 1-2-dibromoethane
          - 1-2-dichloroethane
          - 1-3-butadiene
          - 2-ethoxyethanol
          - 2-ethoxyethanol-acetate
          - 2-methoxyethanol
          - 2-methoxyethanol-acetate
          - 2-methylnaphthalene
          - 3-methylcholanthrene
          - moca
          - 7-12-dimethylbenz-a-anthracene
          - acenaphthene
          - acenaphthylene
          - acetaldehyde
          - acetic-acid
          - acetone
          - acetonitrile
          - acrolein
          - acrylamide
          - acrylic-acid
          - acrylonitrile
          - ammonia
          - aniline
          - anthracene
          - antimony
          - arsenic
          - benz-a-anthracene
          - benzene
          - benzo-a-pyrene
          - benzo-b-fluoranthene
          - benzo-g-h-i-perylene
          - benzo-k-fluoranthene
          - beryllium
          - biphenyl
          - boron
          - cadmium
          - co2
          - carbon-disulfide
          - co
          - chlorine
          - chlorine-dioxide
          - chloroethane
          - chloroform
          - chlorophenols
          - chromium-iii
          - chromium-vi
          - chrysene
          - cobalt
          - copper
          - cumene
          - cyanide
          - cyclohexane
          - dehp
          - dibenzo-a-h-anthracene
          - dibutyl-phthalate
          - dichloromethane
          - dioxins
          - ethanol
          - ethyl-acetate
          - ethyl-butyl-ketone
          - ethylbenzene
          - ethylene-glycol
          - ethylene-oxide
          - fluoranthene
          - fluorene
          - fluoride
          - formaldehyde
          - glutaraldehyde
          - hexachlorobenzene
          - hydrochloric-acid
          - hydrogen-sulfide
          - indeno-1-2-3-c-d-pyrene
          - lead
          - magnesium-oxide-fume
          - manganese
          - mercury
          - ch4
          - methanol
          - methyl-ethyl-ketone
          - methyl-isobutyl-ketone
          - methyl-methacrylate
          - methylene-bis-phenylisocyanate
          - n-hexane
          - naphthalene
          - nickel
          - nickel-carbonyl
          - nickel-subsulfide
          - nitric-acid
          - n2o
          - organo-tin
          - nox
          - pah
          - pm5
          - phenanthrene
          - phenol
          - phosphoric-acid
          - pm-condensible
          - pm-filterable
          - pm10
          - pm10-filterable
          - pm2.5
          - pm2.5-filterable
          - pcb
          - polycyclic-organic-matter
          - pyrene
          - selenium
          - styrene
          - so2
          - sulfuric-acid
          - tetrachloroethylene
          - toluene
          - toluene-2-4-diisocyanate
          - total-chromium
          - total-nitrogen
          - pm
          - total-phosphorus
          - voc
          - trichloroethylene
          - vinyl-chloride-monomer
          - xylenes
          - zinc
          title: Holds
          type: string
        unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Used only if the file gives no unit for this column.
          title: Unit
      required:
      - column
      - holds
      title: RunColumn
      type: object
    InventoryRunningColumn:
      additionalProperties: false
      properties:
        column:
          maxLength: 200
          minLength: 1
          title: Column
          type: string
        unit:
          anyOf:
          - examples:
            - '%'
            - min
            - h
            type: string
          - type: 'null'
          description: Leave this empty if the column holds 0 to 1, or On and Off.
          title: Unit
      required:
      - column
      title: RunningColumn
      type: object
    InventorySample:
      additionalProperties: false
      properties:
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Date
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The laboratory's number for the sample.
          title: Sample number
        flow:
          anyOf:
          - examples:
            - 12 kL/d
            - 12 ML/d
            - 12 L/h
            type: string
          - type: 'null'
          description: If every sample has a flow, the mean concentration is flow-weighted.
          title: Flow when sampled
        volume:
          anyOf:
          - examples:
            - 12 ML
            - 12 kL
            - 12 L
            type: string
          - type: 'null'
          description: Such as the discharge in the month of the sample.
          title: Or the volume that the sample represents
        concentration:
          additionalProperties:
            examples:
            - 12 mg/L
            - 12 ug/L
            - 12 g/L
            type: string
          description: Write <0.01 for a result below its detection limit.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventoryAnalyte'
          title: Concentration
          type: object
        expressed_as:
          additionalProperties:
            enum:
            - N
            - NH3
            - NH4
            - NO2
            - NO3
            - P
            - PO4
            - P2O5
            - S
            - H2S
            type: string
          default: {}
          description: For a result such as total phosphorus as PO4.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Expressed as
          type: object
      required:
      - concentration
      title: Sample
      type: object
    InventorySampling:
      additionalProperties: false
      description: What was measured at one place in a duct.
      properties:
        flow:
          description: m³ and acfm are at stack conditions.
          examples:
          - 12 m3/s
          - 12 m3/min
          - 12 m3/h
          title: Flow
          type: string
        temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: Needed for a flow at stack conditions.
          title: Temperature
        concentration:
          additionalProperties:
            examples:
            - 12 mg/Nm3
            - 12 g/Nm3
            - 12 ug/Nm3
            type: string
          default: {}
          description: Write <0.01 for a result below its detection limit.
          propertyNames:
            $ref: '#/components/schemas/InventoryAnalyte'
          title: Concentration
          type: object
        catch:
          additionalProperties:
            examples:
            - 12 g
            - 12 mg
            - 12 ug
            type: string
          default: {}
          description: The mass caught from the sample volume, in place of a concentration.
          propertyNames:
            $ref: '#/components/schemas/InventoryAnalyte'
          title: Catch
          type: object
        sample_volume:
          anyOf:
          - examples:
            - 12 Nm3
            - 12 dscm
            - 12 dscf
            type: string
          - type: 'null'
          description: Metered, at standard conditions.
          title: Sample volume
        moisture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: By volume.
          title: Moisture
        moisture_collected:
          anyOf:
          - examples:
            - 12 g
            - 12 kg
            type: string
          - type: 'null'
          description: The water caught from the sample volume.
          title: Moisture collected
        gas_density:
          anyOf:
          - examples:
            - 12 kg/Nm3
            - 12 kg/m3
            type: string
          - type: 'null'
          description: At 0 °C and 101.3 kPa. The default is 1.62.
          title: Dry gas density
        pressure:
          anyOf:
          - examples:
            - 12 kPa
            - 12 hPa
            - 12 bar
            type: string
          - type: 'null'
          description: Absolute. The default is 101.3 kPa.
          title: Stack pressure
        impingers:
          anyOf:
          - $ref: '#/components/schemas/InventoryImpingers'
          - type: 'null'
          description: The laboratory's results for the impinger liquid, in place
            of a catch, and the checks of a urea test. Results also need the sample
            volume.
          title: Urea sampling train
      required:
      - flow
      title: Sampling
      type: object
    InventorySaturatedVapour:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: saturated-vapour
          default: saturated-vapour
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        substance:
          $ref: '#/components/schemas/InventorySubstance'
          title: Substance
        vapour_pressure:
          description: The substance's partial pressure over the liquid.
          examples:
          - 12 kPa
          - 12 Pa
          - 12 mmHg
          title: Vapour pressure
          type: string
        flow:
          description: At the vent's actual temperature and pressure.
          examples:
          - 12 m3/h
          - 12 m3/s
          - 12 m3/min
          title: Vent flow
          type: string
        temperature:
          examples:
          - 12 degC
          - 12 K
          - 12 degF
          title: Temperature
          type: string
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours of venting
          type: string
        molecular_weight:
          anyOf:
          - maximum: 2000
            minimum: 1
            type: number
          - type: 'null'
          description: The default is the substance's own.
          title: Molecular weight
      required:
      - id
      - destination
      - substance
      - vapour_pressure
      - flow
      - temperature
      - hours
      - method
      title: Saturated vapour
      type: object
      description: Use this method for an upper bound on the emission from a tank
        or vessel vent. You need the vapour pressure and the vent's flow.
    InventorySeriesInfo:
      additionalProperties: false
      description: What is known about a series beyond its figures. Next year's report
        keeps it.
      properties:
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        counts_as:
          anyOf:
          - enum:
            - product
            - activity
            - substance-used
            - electricity-bought
            - electricity-used
            - electricity
            - natural-gas
            - diesel
            - petrol
            - lpg
            - fuel-oil
            - black-coal
            - brown-coal
            - coal
            - briquettes
            - wood
            - bagasse
            - biogas
            - solid-waste
            - explosives
            - other
            type: string
          - type: 'null'
          description: The default follows from the series' key and unit.
          title: Counts as
        unit:
          anyOf:
          - examples:
            - t
            - kg
            - kt
            type: string
          - type: 'null'
          description: The unit that the sheet shows.
          title: Unit
        position:
          anyOf:
          - maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          description: The series' place on the sheet, from 1.
          title: Position
      title: SeriesInfo
      type: object
    InventorySludge:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: sludge
          default: sludge
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        amount:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: Enter the dry amount if the analysis is on a dry basis, or
            the wet amount if the analysis is on a wet basis.
          title: Amount of sludge
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when an amount is a rate.
          title: Operating hours
        concentration:
          additionalProperties:
            examples:
            - 12 mg/kg
            - 12 g/kg
            - 12 %
            type: string
          default: {}
          description: Write <0.01 for a result below its detection limit.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Concentration
          type: object
        removed:
          additionalProperties:
            examples:
            - 12 kg
            - 12 t
            - 12 g
            type: string
          default: {}
          description: The mass removed from the wastewater. Use this in place of
            the sludge's amount and analysis.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Removed in treatment
          type: object
        biodegraded:
          additionalProperties:
            examples:
            - 12 kg
            - 12 t
            - 12 g
            type: string
          default: {}
          description: The part of the removed mass that broke down in treatment.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Biodegraded
          type: object
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
      required:
      - id
      - destination
      - method
      title: Sludge
      type: object
      description: Use this method for sludge from wastewater treatment. You need
        either the amount and analysis of the sludge, or the mass that treatment removed.
    InventorySpill:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: spill
          default: spill
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        spilled:
          examples:
          - 12 kg
          - 12 t
          - 12 lb
          title: Spilled
          type: string
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          description: It puts the spill in its month.
          title: Date
        recovered:
          anyOf:
          - examples:
            - 12 kg
            - 12 t
            - 12 lb
            type: string
          - type: 'null'
          description: The amount recovered or consumed in the clean-up, within 24
            hours of the spill.
          title: Recovered
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 mg/L
            type: string
          description: The NPI substances in the spilled material. Give them by weight
            if the spill is a mass, or per litre if the spill is a volume.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
      required:
      - id
      - destination
      - spilled
      - composition
      - method
      title: Spill
      type: object
      description: Use this method for each accidental release. You need the amounts
        spilled and recovered, and the composition of the spilled material.
    InventoryRun:
      additionalProperties: false
      properties:
        flow:
          description: m³ and acfm are at stack conditions.
          examples:
          - 12 m3/s
          - 12 m3/min
          - 12 m3/h
          title: Flow
          type: string
        temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: Needed for a flow at stack conditions.
          title: Temperature
        concentration:
          additionalProperties:
            examples:
            - 12 mg/Nm3
            - 12 g/Nm3
            - 12 ug/Nm3
            type: string
          default: {}
          description: Write <0.01 for a result below its detection limit.
          propertyNames:
            $ref: '#/components/schemas/InventoryAnalyte'
          title: Concentration
          type: object
        catch:
          additionalProperties:
            examples:
            - 12 g
            - 12 mg
            - 12 ug
            type: string
          default: {}
          description: The mass caught from the sample volume, in place of a concentration.
          propertyNames:
            $ref: '#/components/schemas/InventoryAnalyte'
          title: Catch
          type: object
        sample_volume:
          anyOf:
          - examples:
            - 12 Nm3
            - 12 dscm
            - 12 dscf
            type: string
          - type: 'null'
          description: Metered, at standard conditions.
          title: Sample volume
        moisture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: By volume.
          title: Moisture
        moisture_collected:
          anyOf:
          - examples:
            - 12 g
            - 12 kg
            type: string
          - type: 'null'
          description: The water caught from the sample volume.
          title: Moisture collected
        gas_density:
          anyOf:
          - examples:
            - 12 kg/Nm3
            - 12 kg/m3
            type: string
          - type: 'null'
          description: At 0 °C and 101.3 kPa. The default is 1.62.
          title: Dry gas density
        pressure:
          anyOf:
          - examples:
            - 12 kPa
            - 12 hPa
            - 12 bar
            type: string
          - type: 'null'
          description: Absolute. The default is 101.3 kPa.
          title: Stack pressure
        impingers:
          anyOf:
          - $ref: '#/components/schemas/InventoryImpingers'
          - type: 'null'
          description: The laboratory's results for the impinger liquid, in place
            of a catch, and the checks of a urea test. Results also need the sample
            volume.
          title: Urea sampling train
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          title: Date
        production:
          anyOf:
          - examples:
            - 12 t/h
            - 12 t/d
            - 12 kg/h
            type: string
          - type: 'null'
          description: The rate during the run. We use this rate to calculate an emission
            factor in kg/t.
          title: Production rate
        oxygen:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: In dry gas, for a licence limit at a reference oxygen level.
            Enter the concentrations uncorrected.
          title: Oxygen
        isokinetic:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          title: Isokinetic
        excluded:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Enter a reason to leave this run out of the mean.
          title: Excluded because
        inlet:
          anyOf:
          - $ref: '#/components/schemas/InventorySampling'
          - type: 'null'
          description: Results from before the device, used to calculate its efficiency.
          title: Inlet of the control device
      required:
      - flow
      title: Run
      type: object
    InventoryStackTest:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: stack-test
          default: stack-test
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: We multiply the test's mean rate by these hours.
          title: Operating hours
        test:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The test's name or report number.
          title: Test
        flow_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: Whether the flow is of dry or wet gas. Not needed for a dry
            unit, such as dscfm.
          title: Flow basis
        concentration_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: The default is dry.
          title: Concentration basis
        runs:
          default: []
          items:
            $ref: '#/components/schemas/InventoryRun'
          title: Runs
          type: array
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: A table of the runs, in place of typing them.
          title: Files
        activity:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: Enter the year's production to scale the test by its kg/t,
            and not by its kg/h.
          title: Activity
        activity_from:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          title: Or take the activity from
        pm10_fraction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 100 %.
          title: PM₁₀ share of particulate
        impactor:
          default: []
          description: Used to calculate the PM₁₀ and PM₂.₅ shares. If the dust is
            not from combustion, also tick process dust.
          items:
            $ref: '#/components/schemas/InventoryStage'
          title: Impactor size fractions
          type: array
        parallel_stacks:
          anyOf:
          - ge: 1
            maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          description: If one of several identical stacks was tested, enter the total
            number of stacks.
          title: Parallel stacks
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: For results in ppmv. The default is the substance's own.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventoryRunColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - id
      - destination
      - method
      title: Stack test
      type: object
      description: Use this method if the stack was sampled. You need each run's flow
        and concentrations, and the year's operating hours.
    InventoryStage:
      additionalProperties: false
      properties:
        below:
          anyOf:
          - examples:
            - 12 um
            type: string
          - type: 'null'
          description: Leave this empty for the coarsest stage.
          title: Top of its size range
        mass:
          description: The mass on this stage alone, not the cumulative mass.
          examples:
          - 12 %
          - 12 mg
          - 12 g
          title: Mass in that range
          type: string
        run:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The run's name, if there are several sizing runs.
          title: Sizing run
      required:
      - mass
      title: Stage
      type: object
    InventoryStatusColumn:
      additionalProperties: false
      properties:
        column:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          description: A column that names one reading, such as NOx Status, applies
            only to that reading.
          title: Column
        valid:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          description: For an empty cell, write (blank).
          title: Values that mean valid
        stopped:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: A value that is in neither list counts as a gap in the data.
          title: Values that mean stopped
      required:
      - column
      - valid
      title: StatusColumn
      type: object
    InventoryStep:
      description: |-
        One step of a working. `kind` is input, conversion, default, factor, equation, sum or note.

        `equation` is the arithmetic in words. `working` is the same arithmetic in figures, or a remark about an input.
        `expression` and `inputs` are enough to recalculate the value. A `sum` step adds up a file's rows, and has no
        expression or inputs.
      properties:
        kind:
          title: Kind
          type: string
        title:
          title: Title
          type: string
        equation:
          default: ''
          title: Equation
          type: string
        working:
          default: ''
          title: Working
          type: string
        value:
          anyOf:
          - type: number
          - type: 'null'
          title: Value
        unit:
          default: ''
          title: Unit
          type: string
        citation:
          default: ''
          title: Citation
          type: string
        expression:
          default: ''
          title: Expression
          type: string
        inputs:
          additionalProperties:
            type: number
          title: Inputs
          type: object
      required:
      - kind
      - title
      title: Step
      type: object
    InventoryStorageTank:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: storage-tank
          default: storage-tank
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        liquid:
          anyOf:
          - enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - xylene-m
            - xylene-o
            - xylene-p
            - acrolein
            - ammonia
            - co
            - chlorine
            - chlorine-dioxide
            - 1-2-dibromoethane
            - 2-ethoxyethanol
            - 2-ethoxyethanol-acetate
            - ethyl-butyl-ketone
            - ethylene-glycol
            - formaldehyde
            - glutaraldehyde
            - hydrochloric-acid
            - hydrogen-sulfide
            - mercury
            - 2-methoxyethanol
            - 2-methoxyethanol-acetate
            - nitric-acid
            - nox
            - so2
            - sulfuric-acid
            - voc
            - vinyl-chloride-monomer
            - xylenes
            type: string
          - type: 'null'
          description: Type the start of its name to jump to it.
          title: Liquid
        mixture:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: Every part by weight, with any water, up to 100 %.
          propertyNames:
            enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - water
            - xylene-m
            - xylene-o
            - xylene-p
          title: Or a mixture
          type: object
        vapour_pressures:
          default: []
          description: For a liquid that is not listed, give its vapour pressure at
            two or more temperatures. For a solution such as aqua ammonia, choose
            the substance as the liquid, and give its partial pressures over the solution.
          items:
            $ref: '#/components/schemas/InventoryKnownPressure'
          title: Own vapour pressures
          type: array
        molecular_weight:
          anyOf:
          - maximum: 2000
            minimum: 1
            type: number
          - type: 'null'
          description: The default is the liquid's own.
          title: Molecular weight of the vapour
        density:
          anyOf:
          - examples:
            - 12 kg/m3
            - 12 kg/L
            - 12 lb/US_gal
            type: string
          - type: 'null'
          description: The default is the liquid's own.
          title: Density
        throughput:
          description: The amount pumped in during the period.
          examples:
          - 12 kL
          - 12 ML
          - 12 L
          title: Throughput
          type: string
        tank:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The tank's name or number.
          title: Tank
        roof:
          enum:
          - cone
          - dome
          title: Roof
          type: string
        diameter:
          examples:
          - 12 m
          - 12 ft
          - 12 mm
          title: Diameter
          type: string
        height:
          description: The height of the shell, without the roof.
          examples:
          - 12 m
          - 12 ft
          - 12 mm
          title: Height
          type: string
        paint:
          anyOf:
          - enum:
            - aluminium-diffuse-aged
            - aluminium-diffuse-average
            - aluminium-diffuse-new
            - aluminium-specular-aged
            - aluminium-specular-average
            - aluminium-specular-new
            - beige-or-cream-aged
            - beige-or-cream-average
            - beige-or-cream-new
            - black-aged
            - black-average
            - black-new
            - brown-aged
            - brown-average
            - brown-new
            - dark-green-aged
            - dark-green-average
            - dark-green-new
            - light-grey-aged
            - light-grey-average
            - light-grey-new
            - medium-grey-aged
            - medium-grey-average
            - medium-grey-new
            - red-aged
            - red-average
            - red-new
            - rust-aged
            - rust-average
            - rust-new
            - tan-aged
            - tan-average
            - tan-new
            - unknown-aged
            - unknown-average
            - unknown-new
            - unpainted-aged
            - unpainted-average
            - unpainted-new
            - white-aged
            - white-average
            - white-new
            type: string
          - type: 'null'
          description: The colour, and its condition.
          title: Paint
        liquid_height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is half the tank's height.
          title: Mean height of the liquid
        absorptance:
          anyOf:
          - le: 1
            minimum: 0
            type: number
          - type: 'null'
          description: From 0 to 1, in place of the paint.
          title: Solar absorptance
        max_liquid_height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is the tank's height.
          title: Highest level of the liquid
        roof_slope:
          anyOf:
          - le: 2
            minimum: 0
            type: number
          - type: 'null'
          description: The rise for each unit of radius. The default is 0.0625.
          title: Slope of a cone
        dome_radius:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is the tank's diameter.
          title: Radius of a dome
        vent_range:
          anyOf:
          - examples:
            - 12 kPa
            - 12 Pa
            - 12 hPa
            type: string
          - type: 'null'
          description: From the vacuum setting to the pressure setting. Enter 0 for
            an open vent. The default is 0.41 kPa.
          title: Range of the vents
        days:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: The days for which the tank held this liquid. The default is
            every day.
          title: Days in use
        liquid_temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: For a liquid that is kept warm or cool. By default it follows
            the air.
          title: Temperature of the liquid
        weather:
          $ref: '#/components/schemas/InventoryClimate'
          default:
            daily_max: null
            daily_min: null
            daily_sunshine: null
            pressure: null
          description: Only if the weather at this tank differs from the site's.
          title: Weather
      required:
      - id
      - destination
      - throughput
      - roof
      - diameter
      - height
      - method
      title: Storage tank
      type: object
      description: Use this method for an upright tank with a fixed roof that vents
        to the air. You need the tank's size and colour, its liquid, and the amount
        pumped in.
    InventoryStream:
      additionalProperties: false
      properties:
        role:
          enum:
          - input
          - product
          - recycled
          - waste
          - accumulated
          - depleted
          title: Role
          type: string
        amount:
          examples:
          - 12 t
          - 12 kg
          - 12 kt
          title: Amount
          type: string
        concentration:
          anyOf:
          - examples:
            - 12 %
            - 12 mg/kg
            - 12 mg/L
            type: string
          - type: 'null'
          description: Leave empty for the pure substance.
          title: Concentration
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        reacted_to:
          anyOf:
          - const: urea
            type: string
          - type: 'null'
          description: Choose Urea if this amount is urea. We then count 34/60 of
            the mass as ammonia.
          title: Reacted to
        uncertainty:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is ±5 %.
          title: Uncertainty
      required:
      - role
      - amount
      title: Stream
      type: object
    InventorySurrogateLeak:
      additionalProperties: false
      properties:
        component:
          description: The component's tag number.
          maxLength: 200
          minLength: 1
          title: Component
          type: string
        collected:
          description: Write <0.1 for a result below its detection limit.
          examples:
          - 12 mg
          - 12 g
          - 12 ug
          title: Surrogate collected
          type: string
        collected_over:
          examples:
          - 12 h
          - 12 min
          - 12 d
          title: Collection time
          type: string
        leaked_for:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: How long the leak lasted in the period. The default is the
            hours in service.
          title: Leaked for
      required:
      - component
      - collected
      - collected_over
      title: SurrogateLeak
      type: object
    InventorySurveyColumn:
      additionalProperties: false
      description: What one column of a leak survey holds, as the user chose it.
      properties:
        column:
          description: 'The heading as it is written in the file. The second of two
            columns headed Date is Date #2.'
          maxLength: 200
          minLength: 1
          title: Heading
          type: string
        holds:
          enum:
          - component
          - type
          - service
          - reading
          - background
          - pegged
          - date
          - time
          - unit
          - area
          - repair_date
          - recheck_date
          - repair_reading
          - ignore
          title: Holds
          type: string
        unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Used only if the file gives no unit for this column.
          title: Unit
      required:
      - column
      - holds
      title: SurveyColumn
      type: object
    InventoryTags:
      additionalProperties: false
      description: The two columns of a historian's export that hold each reading's
        tag name and value.
      properties:
        name:
          maxLength: 200
          minLength: 1
          title: Column of tag names
          type: string
        value:
          maxLength: 200
          minLength: 1
          title: Column of values
          type: string
      required:
      - name
      - value
      title: Tags
      type: object
    InventoryTemperatureCondition:
      additionalProperties: false
      properties:
        column:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Column
        unit:
          anyOf:
          - examples:
            - degC
            - K
            - degF
            type: string
          - type: 'null'
          title: Unit
        value:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          title: Or one value
      title: TemperatureCondition
      type: object
    InventoryThreshold:
      properties:
        category:
          title: Category
          type: string
        subject:
          title: Subject
          type: string
        substance:
          title: Substance
          type: string
        amount:
          title: Amount
          type: number
        limit:
          title: Limit
          type: number
        unit:
          title: Unit
          type: string
        tripped:
          title: Tripped
          type: boolean
        steps:
          items:
            $ref: '#/components/schemas/InventoryStep'
          title: Steps
          type: array
      required:
      - category
      - subject
      - substance
      - amount
      - limit
      - unit
      - tripped
      - steps
      title: Threshold
      type: object
    InventoryTotal:
      properties:
        substance:
          title: Substance
          type: string
        destination:
          title: Destination
          type: string
        kg:
          title: Kg
          type: number
        techniques:
          items:
            type: string
          title: Techniques
          type: array
      required:
      - substance
      - destination
      - kg
      - techniques
      title: Total
      type: object
    InventoryUsage:
      additionalProperties: false
      properties:
        substance:
          $ref: '#/components/schemas/InventorySubstance'
          title: Substance
        amount:
          description: The amount of the substance, or of the product that contains
            the substance.
          examples:
          - 12 t
          - 12 kg
          - 12 kt
          title: Amount used
          type: string
        concentration:
          anyOf:
          - examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          - type: 'null'
          - type: array
            items:
              examples:
              - 12 %
              - 12 mg/kg
              - 12 g/kg
              type: string
            minItems: 2
            maxItems: 2
          description: Leave empty for the pure substance.
          title: Concentration
        concentration_high:
          anyOf:
          - examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          - type: 'null'
          description: If a safety data sheet gives a range, enter the high end here.
            We use the middle of the range.
          title: High end of the range
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Product name
      required:
      - substance
      - amount
      title: Usage
      type: object
    InventoryVehicles:
      additionalProperties: false
      properties:
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        round_trip:
          description: On this road.
          examples:
          - 12 km
          - 12 m
          - 12 mi
          title: Round trip
          type: string
        empty_mass:
          examples:
          - 12 t
          - 12 kg
          - 12 short_ton
          title: Mass when empty
          type: string
        load:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 short_ton
            type: string
          - type: 'null'
          description: What one vehicle carries, one way.
          title: Load
        trips:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: In the period.
          title: Round trips
        carried:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: In the period.
          title: Or the amount carried
      required:
      - round_trip
      - empty_mass
      title: Vehicles
      type: object
    InventoryWastewater:
      additionalProperties: false
      properties:
        id:
          description: Unique within the document.
          maxLength: 200
          minLength: 1
          title: Id
          type: string
        method:
          const: wastewater
          default: wastewater
          title: Method
          type: string
        destination:
          enum:
          - air-point
          - air-fugitive
          - water
          - land
          - transfer/on-site/landfill
          - transfer/off-site/landfill
          - transfer/landfill
          - transfer/on-site/tailings
          - transfer/off-site/tailings
          - transfer/tailings
          - transfer/on-site/underground-injection
          - transfer/off-site/underground-injection
          - transfer/underground-injection
          - transfer/on-site/long-term-storage
          - transfer/off-site/long-term-storage
          - transfer/long-term-storage
          - transfer/on-site/destruction
          - transfer/off-site/destruction
          - transfer/destruction
          - transfer/sewer
          - transfer/treatment
          - transfer/on-site/reuse
          - transfer/off-site/reuse
          - transfer/reuse
          - transfer/on-site/recycling
          - transfer/off-site/recycling
          - transfer/recycling
          - transfer/on-site/reprocessing
          - transfer/off-site/reprocessing
          - transfer/reprocessing
          - transfer/on-site/purification
          - transfer/off-site/purification
          - transfer/purification
          - transfer/on-site/partial-purification
          - transfer/off-site/partial-purification
          - transfer/partial-purification
          - transfer/on-site/immobilisation
          - transfer/off-site/immobilisation
          - transfer/immobilisation
          - transfer/on-site/remediation
          - transfer/off-site/remediation
          - transfer/remediation
          - transfer/on-site/energy-recovery
          - transfer/off-site/energy-recovery
          - transfer/energy-recovery
          title: Destination
          type: string
        name:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Name
        process_unit:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Process unit
        comment:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          title: Comment
        cross_checks:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The id of a source that this is a second estimate of. It is
            never added to totals.
          title: Cross-checks
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        volume:
          anyOf:
          - examples:
            - 12 ML
            - 12 kL
            - 12 L
            type: string
          - type: 'null'
          description: The period's total.
          title: Volume
        flow:
          anyOf:
          - examples:
            - 12 kL/d
            - 12 ML/d
            - 12 L/h
            type: string
          - type: 'null'
          description: A rate, with its hours.
          title: Or flow
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          title: Hours of discharge
        samples:
          default: []
          items:
            $ref: '#/components/schemas/InventorySample'
          title: Samples
          type: array
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: The laboratory's results, in place of typing them.
          title: Files
        location:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The sampling point, as the files name it.
          title: Location
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventoryLabColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - id
      - destination
      - method
      title: Wastewater sampling
      type: object
      description: Use this method if an effluent is sampled. You need the year's
        volume and the laboratory's results.
    InventoryWeather:
      additionalProperties: false
      properties:
        daily_max:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: The air's temperature.
          title: Mean daily maximum
        daily_min:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          title: Mean daily minimum
        daily_sunshine:
          anyOf:
          - examples:
            - 12 MJ/m2
            - 12 kWh/m2
            - 12 Btu/ft2
            type: string
          - type: 'null'
          description: The energy on level ground, which weather stations call global
            solar exposure.
          title: Mean daily sunshine
        pressure:
          anyOf:
          - examples:
            - 12 kPa
            - 12 hPa
            - 12 bar
            type: string
          - type: 'null'
          description: At the site's height. The default is 101.325 kPa.
          title: Air pressure
        wind_speed:
          anyOf:
          - examples:
            - 12 m/s
            - 12 km/h
            - 12 mph
            type: string
          - type: 'null'
          title: Mean wind speed
        wet_days:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: The days in the period with 0.25 mm of rain or more. The default
            is none.
          title: Wet days
      title: Weather
      type: object
    InventorySource:
      oneOf:
      - $ref: '#/components/schemas/InventoryCombustion'
      - $ref: '#/components/schemas/InventoryContinuousMonitoring'
      - $ref: '#/components/schemas/InventoryCoolingTower'
      - $ref: '#/components/schemas/InventoryDeclared'
      - $ref: '#/components/schemas/InventoryEmissionFactor'
      - $ref: '#/components/schemas/InventoryFFactor'
      - $ref: '#/components/schemas/InventoryFeedstockCo2'
      - $ref: '#/components/schemas/InventoryFlare'
      - $ref: '#/components/schemas/InventoryFuelAnalysis'
      - $ref: '#/components/schemas/InventoryLeakAverage'
      - $ref: '#/components/schemas/InventoryLeakScreening'
      - $ref: '#/components/schemas/InventoryLeakSurrogate'
      - $ref: '#/components/schemas/InventoryLiquidLoading'
      - $ref: '#/components/schemas/InventoryMassBalance'
      - $ref: '#/components/schemas/InventoryMaterialHandling'
      - $ref: '#/components/schemas/InventoryRoadDust'
      - $ref: '#/components/schemas/InventorySaturatedVapour'
      - $ref: '#/components/schemas/InventorySludge'
      - $ref: '#/components/schemas/InventorySpill'
      - $ref: '#/components/schemas/InventoryStackTest'
      - $ref: '#/components/schemas/InventoryStorageTank'
      - $ref: '#/components/schemas/InventoryWastewater'
    InventorySubstance:
      type: string
      enum:
      - acetaldehyde
      - acetic-acid
      - acetone
      - acetonitrile
      - acrolein
      - acrylamide
      - acrylic-acid
      - acrylonitrile
      - ammonia
      - aniline
      - antimony
      - arsenic
      - benzene
      - hexachlorobenzene
      - beryllium
      - biphenyl
      - boron
      - 1-3-butadiene
      - cadmium
      - carbon-disulfide
      - co
      - chlorine
      - chlorine-dioxide
      - chloroethane
      - chloroform
      - chlorophenols
      - chromium-iii
      - chromium-vi
      - cobalt
      - copper
      - cumene
      - cyanide
      - cyclohexane
      - 1-2-dibromoethane
      - dibutyl-phthalate
      - 1-2-dichloroethane
      - dichloromethane
      - ethanol
      - 2-ethoxyethanol
      - 2-ethoxyethanol-acetate
      - ethyl-acetate
      - ethyl-butyl-ketone
      - ethylbenzene
      - ethylene-glycol
      - ethylene-oxide
      - dehp
      - fluoride
      - formaldehyde
      - glutaraldehyde
      - n-hexane
      - hydrochloric-acid
      - hydrogen-sulfide
      - lead
      - magnesium-oxide-fume
      - manganese
      - mercury
      - methanol
      - 2-methoxyethanol
      - 2-methoxyethanol-acetate
      - methyl-ethyl-ketone
      - methyl-isobutyl-ketone
      - methyl-methacrylate
      - moca
      - methylene-bis-phenylisocyanate
      - nickel
      - nickel-carbonyl
      - nickel-subsulfide
      - nitric-acid
      - organo-tin
      - nox
      - pm2.5
      - pm10
      - phenol
      - phosphoric-acid
      - pcb
      - dioxins
      - pah
      - selenium
      - styrene
      - so2
      - sulfuric-acid
      - 1-1-2-2-tetrachloroethane
      - tetrachloroethylene
      - toluene
      - toluene-2-4-diisocyanate
      - total-nitrogen
      - total-phosphorus
      - voc
      - 1-1-2-trichloroethane
      - trichloroethylene
      - vinyl-chloride-monomer
      - xylenes
      - zinc
      - pm
      - co2
      - ch4
      - n2o
      - pm5
      - anthracene
      - pyrene
      - benzo-g-h-i-perylene
      - indeno-1-2-3-c-d-pyrene
      - benzo-b-fluoranthene
      - fluoranthene
      - benzo-k-fluoranthene
      - acenaphthylene
      - chrysene
      - polycyclic-organic-matter
      - benzo-a-pyrene
      - dibenzo-a-h-anthracene
      - 3-methylcholanthrene
      - benz-a-anthracene
      - 7-12-dimethylbenz-a-anthracene
      - total-chromium
      - acenaphthene
      - phenanthrene
      - fluorene
      - naphthalene
      - 2-methylnaphthalene
      - pm-condensible
      - pm-filterable
      - pm10-filterable
      - pm2.5-filterable
    InventoryAnalyte:
      type: string
      enum:
      - acetaldehyde
      - acetic-acid
      - acetone
      - acetonitrile
      - acrolein
      - acrylamide
      - acrylic-acid
      - acrylonitrile
      - ammonia
      - aniline
      - antimony
      - arsenic
      - benzene
      - hexachlorobenzene
      - beryllium
      - biphenyl
      - boron
      - 1-3-butadiene
      - cadmium
      - carbon-disulfide
      - co
      - chlorine
      - chlorine-dioxide
      - chloroethane
      - chloroform
      - chlorophenols
      - chromium-iii
      - chromium-vi
      - cobalt
      - copper
      - cumene
      - cyanide
      - cyclohexane
      - 1-2-dibromoethane
      - dibutyl-phthalate
      - 1-2-dichloroethane
      - dichloromethane
      - ethanol
      - 2-ethoxyethanol
      - 2-ethoxyethanol-acetate
      - ethyl-acetate
      - ethyl-butyl-ketone
      - ethylbenzene
      - ethylene-glycol
      - ethylene-oxide
      - dehp
      - fluoride
      - formaldehyde
      - glutaraldehyde
      - n-hexane
      - hydrochloric-acid
      - hydrogen-sulfide
      - lead
      - magnesium-oxide-fume
      - manganese
      - mercury
      - methanol
      - 2-methoxyethanol
      - 2-methoxyethanol-acetate
      - methyl-ethyl-ketone
      - methyl-isobutyl-ketone
      - methyl-methacrylate
      - moca
      - methylene-bis-phenylisocyanate
      - nickel
      - nickel-carbonyl
      - nickel-subsulfide
      - nitric-acid
      - organo-tin
      - nox
      - pm2.5
      - pm10
      - phenol
      - phosphoric-acid
      - pcb
      - dioxins
      - pah
      - selenium
      - styrene
      - so2
      - sulfuric-acid
      - 1-1-2-2-tetrachloroethane
      - tetrachloroethylene
      - toluene
      - toluene-2-4-diisocyanate
      - total-nitrogen
      - total-phosphorus
      - voc
      - 1-1-2-trichloroethane
      - trichloroethylene
      - vinyl-chloride-monomer
      - xylenes
      - zinc
      - pm
      - co2
      - ch4
      - n2o
      - pm5
      - anthracene
      - pyrene
      - benzo-g-h-i-perylene
      - indeno-1-2-3-c-d-pyrene
      - benzo-b-fluoranthene
      - fluoranthene
      - benzo-k-fluoranthene
      - acenaphthylene
      - chrysene
      - polycyclic-organic-matter
      - benzo-a-pyrene
      - dibenzo-a-h-anthracene
      - 3-methylcholanthrene
      - benz-a-anthracene
      - 7-12-dimethylbenz-a-anthracene
      - total-chromium
      - acenaphthene
      - phenanthrene
      - fluorene
      - naphthalene
      - 2-methylnaphthalene
      - pm-condensible
      - pm-filterable
      - pm10-filterable
      - pm2.5-filterable
      - ammonia-as-n
    InventoryCombustionInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        burned_in:
          anyOf:
          - enum:
            - reformer
            - gas-turbine
            - package-boiler
            - waste-heat-boiler
            - other
            type: string
          - type: 'null'
          title: Burned in
        fuel:
          enum:
          - natural-gas
          - diesel
          - coal
          - fuel-oil
          - lpg
          - petrol
          - anthracite
          - aviation-gasoline
          - aviation-kerosene
          - bagasse
          - biodiesel
          - landfill-biogas
          - sludge-biogas
          - biomass-waste
          - biomethane
          - blast-furnace-gas
          - brown-coal
          - charcoal
          - briquettes
          - coal-coke
          - coal-mine-gas
          - coal-seam-methane
          - coal-tar
          - coke-oven-gas
          - coking-coal
          - cng
          - crude-oil
          - ethane
          - ethanol
          - heating-oil
          - hydrogen
          - industrial-waste
          - kerosene
          - aromatics
          - lng
          - municipal-waste
          - naphtha
          - petroleum-coke
          - refinery-coke
          - refinery-gas
          - renewable-aviation-kerosene
          - renewable-diesel
          - sub-bituminous-coal
          - sulphite-lyes
          - town-gas
          - car-tyres
          - truck-tyres
          - unprocessed-natural-gas
          - white-spirits
          - dry-wood
          - green-wood
          - other-biogas
          - other-fossil-gas
          - other-biofuel
          - natural-gas-liquids
          - other-petroleum
          - other-biomass
          - other-fossil-solid
          title: Fuel
          type: string
        library:
          description: The National Greenhouse Accounts cover every fuel, and the
            edition follows the report's year. The others cover natural gas, diesel
            and bituminous coal. IPCC 1996 also gives NOx, CO and VOCs, which count
            for the NPI.
          enum:
          - nga
          - nger
          - ipcc-2006
          - ipcc-1996
          title: Factor library
          type: string
        energy:
          anyOf:
          - examples:
            - 12 GJ
            - 12 TJ
            - 12 PJ
            type: string
          - type: 'null'
          description: The energy of the fuel burned. Leave out fuel used as feedstock.
          title: Energy
        heat_basis:
          anyOf:
          - enum:
            - gross
            - net
            type: string
          - type: 'null'
          description: Needed with an energy. Australian gas bills are gross.
          title: Heat basis
        amount:
          anyOf:
          - examples:
            - 12 kL
            - 12 L
            - 12 t
            type: string
          - type: 'null'
          description: For the National Greenhouse Accounts only, whose heating value
            converts the amount to energy.
          title: Or the amount burned
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the energy or the amount is a rate.
          title: Operating hours
        net_share:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: Needed if your energy is gross and the factors are net, or
            the reverse. About 90 % for natural gas.
          title: Net heat as a share of gross
        substances:
          default: []
          description: Leave this empty to estimate every substance that has a factor.
          items:
            $ref: '#/components/schemas/InventorySubstance'
          title: Only these substances
          type: array
      required:
      - fuel
      - library
      title: Inputs of combustion
      type: object
      description: Use this method for the greenhouse gases from a reformer, turbine
        or boiler. You need the energy or the amount of the fuel burned. For the same
        equipment's NPI substances, use the emission factor method.
    InventoryContinuousMonitoringInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          description: The monitor's log. A year may be in several files.
          title: Files
        time:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            maxItems: 5
            minItems: 1
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          description: One column, or the date and then the time or hour.
          title: Time
        interval:
          description: The time between rows.
          examples:
          - 12 min
          - 12 h
          - 12 s
          title: Interval
          type: string
        flow_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: A dry unit, such as dscfm, implies dry.
          title: Flow basis
        gaps:
          anyOf:
          - enum:
            - mean
            - idle
            - idle-without-row
            type: string
          - type: 'null'
          description: A gap is a time with no valid reading. By default, it is filled
            at the mean rate.
          title: Gaps count as
        flow:
          anyOf:
          - $ref: '#/components/schemas/InventoryFlowColumn'
          - type: 'null'
          title: Flow
        concentration:
          additionalProperties:
            $ref: '#/components/schemas/InventoryConcentrationColumn'
          default: {}
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Concentration
          type: object
        mass:
          additionalProperties:
            $ref: '#/components/schemas/InventoryMassColumn'
          default: {}
          description: The mass in each interval, or a rate. A mass needs no flow.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Mass
          type: object
        running:
          anyOf:
          - $ref: '#/components/schemas/InventoryRunningColumn'
          - type: 'null'
          description: The share of each interval that the plant ran.
          title: Running
        status:
          anyOf:
          - $ref: '#/components/schemas/InventoryStatusColumn'
          - type: 'null'
          description: A column that says whether each row is valid, is a gap, or
            is from a shutdown.
          title: Status
        oxygen:
          anyOf:
          - $ref: '#/components/schemas/InventoryOxygenCorrection'
          - type: 'null'
          description: For concentrations that are logged at a reference oxygen level.
          title: Oxygen correction
        measured_oxygen:
          anyOf:
          - $ref: '#/components/schemas/InventoryOxygenColumn'
          - type: 'null'
          description: For a licence limit at a reference oxygen level, if the log's
            concentrations are not corrected.
          title: Measured oxygen
        opacity:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The column of opacity in %, for a licence limit.
          title: Opacity
        no_reading:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Numbers such as 999.9 that the logger writes for a gap.
          title: Codes that mean no reading
        gap_flags:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Letters beside a number that mean a gap, such as the C in 800
            C.
          title: Gap flags
        zeros_are_gaps:
          default: false
          description: A reading of zero while the plant runs is a fault of the instrument.
          title: Zeros are gaps
          type: boolean
        ignored:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Columns or tags that change no figure.
          title: Columns to ignore
        hold:
          anyOf:
          - examples:
            - 12 h
            - 12 min
            - 12 d
            type: string
          - type: 'null'
          description: For a historian that logs a tag only when it changes. The default
            is just under two intervals.
          title: A tag's reading holds for at most
        temperature:
          anyOf:
          - $ref: '#/components/schemas/InventoryTemperatureCondition'
          - type: 'null'
          description: Needed for a flow at stack conditions.
          title: Temperature
        pressure:
          anyOf:
          - $ref: '#/components/schemas/InventoryPressureCondition'
          - type: 'null'
          description: Absolute. The default is 101.3 kPa.
          title: Stack pressure
        moisture:
          anyOf:
          - $ref: '#/components/schemas/InventoryMoistureCondition'
          - type: 'null'
          description: By volume.
          title: Moisture
        concentration_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: The default is dry.
          title: Concentration basis
        time_zone:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: For a clock that follows daylight saving, or times in UTC.
          title: Time zone
        time_marks:
          anyOf:
          - enum:
            - start
            - end
            type: string
          - type: 'null'
          description: The default is the start, or the end in a log with 24:00.
          title: Times mark
        repeated_times:
          anyOf:
          - enum:
            - mean
            - last
            type: string
          - type: 'null'
          description: For rows that have the same time and different readings.
          title: Repeated times count as
        stopped_words:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: Any other word in place of a number is a gap.
          title: Words that mean stopped
        pm10_fraction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 100 %.
          title: PM₁₀ share of particulate
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: For readings in ppmv. The default is the substance's own.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - file
      - time
      - interval
      title: Inputs of continuous-monitoring
      type: object
      description: Use this method where a stack has a monitor. You need the monitor's
        log, with the concentration and flow, or the mass, of each interval.
    InventoryCoolingTowerInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: Such as that of watering. Add a row for each size of dust that
            it reduces. The NPI asks for PM₁₀.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        circulation:
          description: The flow over the tower, and not the make-up water.
          examples:
          - 12 m3/h
          - 12 L/s
          - 12 ML/d
          title: Circulating water
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          title: Operating hours
        drift:
          description: The share of the circulating water that leaves as droplets,
            from the maker's data.
          examples:
          - 12 %
          title: Drift
          type: string
        dissolved_solids:
          description: In the circulating water. Or enter the make-up water's, with
            the cycles.
          examples:
          - 12 mg/L
          - 12 g/L
          - 12 mg/kg
          title: Dissolved solids
          type: string
        cycles:
          anyOf:
          - ge: 1
            minimum: 0
            type: number
          - type: 'null'
          description: Enter these only if the dissolved solids are those of the make-up
            water.
          title: Cycles of concentration
        pm10_fraction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 100 %.
          title: PM₁₀ share of particulate
      required:
      - circulation
      - drift
      - dissolved_solids
      title: Inputs of cooling-tower
      type: object
      description: Use this method for the particulate from a wet cooling tower. You
        need the water's flow and dissolved solids, and the tower's drift.
    InventoryDeclaredInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        emissions:
          additionalProperties:
            examples:
            - 12 kg
            - 12 t
            - 12 g
            type: string
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Emissions
          type: object
        approval:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The agency's reference for its approval. Not needed for a zero.
          title: Approval
        reason:
          anyOf:
          - maxLength: 4000
            minLength: 1
            type: string
          - type: 'null'
          description: How the figure was found, or why it is zero.
          title: Reason
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
      required:
      - emissions
      title: Inputs of declared
      type: object
      description: Use this method for a figure from a technique that the agency approved,
        or to declare a zero. You need the approval's reference, or the reason for
        the zero.
    InventoryEmissionFactorInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        factors:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          title: Published factors
        activity:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: 'The amount produced or burned: the period''s total, or a rate
            with its operating hours.'
          title: Activity
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the activity is a rate.
          title: Operating hours
        activity_from:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          title: Or take the activity from
        other_activities:
          additionalProperties:
            examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          default: {}
          description: Some of these factors are per amount of something other than
            the activity. Enter that amount to use them.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Other activities
          type: object
        variables:
          additionalProperties:
            maxLength: 200
            minLength: 1
            type: string
          default: {}
          description: The values that a factor's formula needs, such as the fuel's
            sulfur content. Write a percentage with %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Variables
          type: object
        variants:
          additionalProperties:
            maxLength: 200
            minLength: 1
            type: string
          default: {}
          description: If several factors are published for one substance, choose
            the one that fits this source.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Variants
          type: object
        controlled:
          default: []
          items:
            $ref: '#/components/schemas/InventorySubstance'
          title: Use the controlled factor for
          type: array
        substances:
          default: []
          description: Leave this empty to estimate every substance that has a factor.
          items:
            $ref: '#/components/schemas/InventorySubstance'
          title: Only these substances
          type: array
        cited_factors:
          default: []
          description: Factors from a publication that the library lacks. They need
            no approval. Each takes the place of the library's factor for its substance.
          items:
            $ref: '#/components/schemas/InventoryCitedFactor'
          title: Cited factors
          type: array
        fuel:
          anyOf:
          - enum:
            - natural-gas
            - diesel
            - petrol
            - lpg
            - fuel-oil
            - black-coal
            - brown-coal
            - coal
            - briquettes
            - wood
            - bagasse
            - biogas
            - solid-waste
            - explosives
            - other
            type: string
          - type: 'null'
          description: Needed if this source burns fuel and its factors do not name
            the fuel. It counts towards the thresholds.
          title: Fuel burned
        fuel_amount:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: Needed only if the activity is not the fuel, as when it is
            a product or an engine's output.
          title: Amount of fuel
        heating_value:
          anyOf:
          - examples:
            - 12 MJ/kg
            - 12 GJ/t
            - 12 MJ/L
            type: string
          - type: 'null'
          description: The fuel's gross heat per amount. Leave this empty to use the
            library's figure.
          title: Heating value
        site_factors:
          additionalProperties:
            examples:
            - 12 kg/t
            - 12 g/t
            - 12 lb/short_ton
            type: string
          default: {}
          description: Your own factors, used in place of published factors. The agency
            must approve them.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Site-specific factors
          type: object
        approval:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The agency's reference for its approval of the site-specific
            factors.
          title: Approval
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
      required: []
      title: Inputs of emission-factor
      type: object
      description: Use this method for a source that was not measured, such as a vent,
        boiler or effluent. You need the year's production or fuel use, and the efficiency
        of any control devices.
    InventoryFFactorInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        fuel:
          anyOf:
          - enum:
            - natural-gas
            - diesel
            - petrol
            - lpg
            - fuel-oil
            - black-coal
            - brown-coal
            - coal
            - briquettes
            - wood
            - bagasse
            - biogas
            - solid-waste
            - explosives
            - other
            - oil
            - bituminous-coal
            type: string
          - type: 'null'
          title: Fuel
        energy:
          description: The period's total, or a rate with its hours. An energy is
            gross.
          examples:
          - 12 GJ
          - 12 TJ
          - 12 MMBtu
          title: Fuel burned
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the fuel is a rate.
          title: Operating hours
        oxygen:
          description: In the dry gas. If the concentrations are corrected to a reference
            level, enter that level.
          examples:
          - 12 %
          title: Oxygen
          type: string
        concentration:
          additionalProperties:
            examples:
            - 12 ppmv
            - 12 mg/Nm3
            - 12 mg/dscm
            type: string
          description: In the dry gas. Write <0.01 for a result below its detection
            limit.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Concentration
          type: object
        f_factor:
          anyOf:
          - examples:
            - 12 dscf/MMBtu
            - 12 dscm/GJ
            - 12 Nm3/GJ
            type: string
          - type: 'null'
          description: The dry gas from a unit of gross heat, with no excess air.
            We know it for gas, oil and black coal.
          title: Own F factor
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: For results in ppmv. The default is the substance's own.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
      required:
      - energy
      - oxygen
      - concentration
      title: Inputs of f-factor
      type: object
      description: Use this method for a boiler, heater or turbine whose flue gas
        was analysed, but whose flow was not measured. You need the fuel burned, the
        concentrations and the oxygen.
    InventoryFeedstockCo2Inputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        feed_gas:
          description: The gas that is reformed. Leave out gas that is burned as fuel.
          examples:
          - 12 GJ
          - 12 TJ
          - 12 PJ
          title: Feed gas
          type: string
        co2_yield:
          description: The CO₂ made per unit of feed gas energy. Use the same heat
            basis, gross or net, as the feed gas. Methane gives about 1,120 mol/GJ
            gross.
          examples:
          - 12 mol/GJ
          - 12 mol/MMBtu
          - 12 kmol/GJ
          title: CO₂ yield
          type: string
        non_carbon_fraction:
          description: The share of the feed gas, by volume, that holds no carbon,
            such as nitrogen.
          examples:
          - 12 %
          title: Share with no carbon
          type: string
        urea:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: The default is the report's production.
          title: Urea made
      required:
      - feed_gas
      - co2_yield
      - non_carbon_fraction
      title: Inputs of feedstock-co2
      type: object
      description: Use this method for the CO₂ from reforming that does not go into
        urea. You need the amount of feed gas and the amount of urea made.
    InventoryFlareInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        gas:
          description: 'With any pilot and purge gas: the total, or a rate with its
            hours.'
          examples:
          - 12 Sm3
          - 12 Nm3
          - 12 kSm3
          title: Gas flared
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the gas is a rate.
          title: Hours of flaring
        heating_value:
          anyOf:
          - examples:
            - 12 MJ/Sm3
            - 12 MJ/Nm3
            - 12 MJ/kg
            type: string
          - type: 'null'
          description: Gross. For a gas that is at least 90 % natural gas, the default
            is that of natural gas.
          title: Heating value
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 ppmv
            type: string
          default: {}
          description: By volume. Whatever you do not list here or below is taken
            as natural gas.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        hydrogen:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: By volume.
          title: Hydrogen
        inert_gas:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: By volume.
          title: Nitrogen, argon and steam
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: Needed for total VOCs.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        destruction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share of each listed gas that burns, from the maker's data.
            It is often 98 %.
          title: Destruction
        ammonia_to_nox:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: Needed if the gas has ammonia. We know of no published figure,
            so ask the flare's maker.
          title: Burnt ammonia that becomes NOx
        net_share:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is that of natural gas.
          title: Net heat as a share of gross
      required:
      - gas
      title: Inputs of flare
      type: object
      description: Use this method for gas that is sent to a flare. You need the amount
        of gas, what is in it, and the share that the flare destroys.
    InventoryFuelAnalysisInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        fuel:
          description: The period's total, or a rate with its hours.
          examples:
          - 12 t
          - 12 kg
          - 12 kt
          title: Fuel burned
          type: string
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when the fuel is a rate.
          title: Operating hours
        element:
          enum:
          - sulfur
          - carbon
          - chlorine
          - fluorine
          - antimony
          - arsenic
          - beryllium
          - boron
          - cadmium
          - cobalt
          - copper
          - lead
          - manganese
          - mercury
          - nickel
          - selenium
          - zinc
          title: Element
          type: string
        content:
          description: The element's share of the fuel, by weight.
          examples:
          - 12 %
          - 12 mg/kg
          - 12 g/kg
          title: Content
          type: string
      required:
      - fuel
      - element
      - content
      title: Inputs of fuel-analysis
      type: object
      description: Use this method for sulfur dioxide or metals from a fuel of known
        composition. You need the mass of fuel burned and the fuel's analysis.
    InventoryLeakAverageInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: For equipment that has no hours of its own.
          title: Hours in service
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: A table of the counts, in place of typing them.
          title: Files
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          default: {}
          description: By weight. Used for any row of the file that has no composition.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        types:
          additionalProperties:
            enum:
            - valve
            - pump-seal
            - compressor-seal
            - relief-valve
            - agitator-seal
            - connector
            - open-ended-line
            - sampling-connection
            type: string
          default: {}
          description: What the file's own words mean. For example, Plug may be a
            connector.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for types
          type: object
        service:
          anyOf:
          - enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          - type: 'null'
          description: For rows of the file that give no service.
          title: Service
        services:
          additionalProperties:
            enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          default: {}
          description: What the file's own words mean. For example, Condensate may
            be a light liquid.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for services
          type: object
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventoryCountColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required: []
      title: Inputs of leak-average
      type: object
      description: Use this method for equipment leaks if there is no leak survey.
        You need the number of valves, seals and connectors on each process stream.
    InventoryLeakScreeningInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours in service
          type: string
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          description: The composition of the process stream, by weight.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        readings:
          default: []
          items:
            $ref: '#/components/schemas/InventoryReading'
          title: Readings
          type: array
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: The year's surveys, in place of typing their readings.
          title: Files
        correlations:
          default: []
          description: Your own correlations, each used in place of the published
            one for its type and service. The agency must approve them.
          items:
            $ref: '#/components/schemas/InventoryCorrelation'
          title: Site correlations
          type: array
        approval:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The agency's reference for its approval of the site correlations.
          title: Approval
        pegged_at:
          anyOf:
          - examples:
            - 12 ppmv
            type: string
          - type: 'null'
          description: 'The top of the instrument''s range: 10,000 or 100,000 ppmv,
            or the range in a site correlation. An off-scale reading, such as OL or
            a flame-out, counts as this value.'
          title: Pegged at
        lower_explosive_limit:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: Needed for readings in % LEL. Enter the lower explosive limit,
            by volume, of the instrument's calibration gas.
          title: Lower explosive limit
        types:
          additionalProperties:
            enum:
            - valve
            - pump-seal
            - compressor-seal
            - relief-valve
            - agitator-seal
            - connector
            - open-ended-line
            - sampling-connection
            type: string
          default: {}
          description: What the file's own words mean. For example, Plug may be a
            connector.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for types
          type: object
        service:
          anyOf:
          - enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          - type: 'null'
          description: For rows of the file that give no service.
          title: Service
        services:
          additionalProperties:
            enum:
            - gas
            - light-liquid
            - heavy-liquid
            type: string
          default: {}
          description: What the file's own words mean. For example, Condensate may
            be a light liquid.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Words for services
          type: object
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventorySurveyColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required:
      - hours
      - composition
      title: Inputs of leak-screening
      type: object
      description: Use this method for equipment leaks if the components were screened
        with a portable instrument. You need each component's reading.
    InventoryLeakSurrogateInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours in service
          type: string
        surrogate:
          description: What was measured, such as potassium iodide.
          maxLength: 200
          minLength: 1
          title: Surrogate
          type: string
        surrogate_share:
          description: The surrogate's share of the process stream, by weight.
          examples:
          - 12 %
          - 12 mg/kg
          - 12 g/kg
          title: Surrogate's share
          type: string
        approval:
          description: The agency's reference for its approval of this surrogate.
          maxLength: 200
          minLength: 1
          title: Approval
          type: string
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 g/kg
            type: string
          description: The composition of the process stream, by weight.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
        leaks:
          description: Only the components that you list are counted.
          items:
            $ref: '#/components/schemas/InventorySurrogateLeak'
          minItems: 1
          title: Leaks
          type: array
      required:
      - hours
      - surrogate
      - surrogate_share
      - approval
      - composition
      - leaks
      title: Inputs of leak-surrogate
      type: object
      description: Use this method if leaks were measured through something else in
        the stream, such as potassium iodide in an acid line. You need the mass collected
        at each leak, its share of the stream, and the agency's approval.
    InventoryLiquidLoadingInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        liquid:
          anyOf:
          - enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - xylene-m
            - xylene-o
            - xylene-p
            - acrolein
            - ammonia
            - co
            - chlorine
            - chlorine-dioxide
            - 1-2-dibromoethane
            - 2-ethoxyethanol
            - 2-ethoxyethanol-acetate
            - ethyl-butyl-ketone
            - ethylene-glycol
            - formaldehyde
            - glutaraldehyde
            - hydrochloric-acid
            - hydrogen-sulfide
            - mercury
            - 2-methoxyethanol
            - 2-methoxyethanol-acetate
            - nitric-acid
            - nox
            - so2
            - sulfuric-acid
            - voc
            - vinyl-chloride-monomer
            - xylenes
            type: string
          - type: 'null'
          description: Type the start of its name to jump to it.
          title: Liquid
        mixture:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: Every part by weight, with any water, up to 100 %.
          propertyNames:
            enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - water
            - xylene-m
            - xylene-o
            - xylene-p
          title: Or a mixture
          type: object
        vapour_pressures:
          default: []
          description: For a liquid that is not listed, give its vapour pressure at
            two or more temperatures. For a solution such as aqua ammonia, choose
            the substance as the liquid, and give its partial pressures over the solution.
          items:
            $ref: '#/components/schemas/InventoryKnownPressure'
          title: Own vapour pressures
          type: array
        molecular_weight:
          anyOf:
          - maximum: 2000
            minimum: 1
            type: number
          - type: 'null'
          description: The default is the liquid's own.
          title: Molecular weight of the vapour
        density:
          anyOf:
          - examples:
            - 12 kg/m3
            - 12 kg/L
            - 12 lb/US_gal
            type: string
          - type: 'null'
          description: The default is the liquid's own.
          title: Density
        volume:
          description: The period's total.
          examples:
          - 12 kL
          - 12 ML
          - 12 L
          title: Amount loaded
          type: string
        filling:
          anyOf:
          - enum:
            - submerged-clean
            - submerged-dedicated
            - vapour-balance
            - splash
            type: string
          - type: 'null'
          description: Bottom loading is below the surface.
          title: How the liquid enters
        temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: The default is the mean air temperature, if the site's weather
            is entered.
          title: Temperature of the liquid
        saturation:
          anyOf:
          - gt: 0
            minimum: 0
            type: number
          - type: 'null'
          description: In place of how the liquid enters.
          title: Saturation factor
        vapour_pressure:
          anyOf:
          - examples:
            - 12 kPa
            - 12 Pa
            - 12 hPa
            type: string
          - type: 'null'
          description: At the liquid's temperature. With no liquid chosen, the vapour
            counts as total VOCs.
          title: Own vapour pressure
      required:
      - volume
      title: Inputs of liquid-loading
      type: object
      description: Use this method where road tankers, rail tankers or drums are filled.
        You need the liquid, the amount loaded and how the liquid enters.
    InventoryMassBalanceInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        substance:
          $ref: '#/components/schemas/InventorySubstance'
          title: Substance
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when an amount is a rate.
          title: Operating hours
        streams:
          items:
            $ref: '#/components/schemas/InventoryStream'
          minItems: 1
          title: Streams
          type: array
      required:
      - substance
      - streams
      title: Inputs of mass-balance
      type: object
      description: Use this method if every other way in and out of the process is
        well metered. You need the amount and concentration of each stream.
    InventoryMaterialHandlingInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: Such as that of watering. Add a row for each size of dust that
            it reduces. The NPI asks for PM₁₀.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        amount:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: The period's total.
          title: Amount moved
        activity_from:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          title: Or take the amount from
        moisture:
          description: By weight of the material.
          examples:
          - 12 %
          title: Moisture
          type: string
        drops:
          anyOf:
          - ge: 1
            maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          description: How many times each tonne falls. The default is 1.
          title: Drops
        wind_speed:
          anyOf:
          - examples:
            - 12 m/s
            - 12 km/h
            - 12 mph
            type: string
          - type: 'null'
          description: Only if it differs from the site's, as in a shed.
          title: Wind speed here
      required:
      - moisture
      title: Inputs of material-handling
      type: object
      description: Use this method for the dust from conveyors, stackers and loaders.
        You need the amount moved, its moisture and the wind speed.
    InventoryRoadDustInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: Such as that of watering. Add a row for each size of dust that
            it reduces. The NPI asks for PM₁₀.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        surface:
          enum:
          - paved
          - unpaved
          title: Surface
          type: string
        silt_loading:
          anyOf:
          - examples:
            - 12 g/m2
            type: string
          - type: 'null'
          description: 'For a paved road: the loose dust finer than 75 µm.'
          title: Silt loading
        silt:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: 'For an unpaved road: the share finer than 75 µm.'
          title: Silt content
        vehicles:
          default: []
          description: We work out the distance and the mean mass from these.
          items:
            $ref: '#/components/schemas/InventoryVehicles'
          title: Vehicles
          type: array
        distance:
          anyOf:
          - examples:
            - 12 km
            - 12 mi
            type: string
          - type: 'null'
          description: By all vehicles, in place of listing them.
          title: Distance travelled
        vehicle_mass:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 short_ton
            type: string
          - type: 'null'
          description: Loaded and empty, over that distance.
          title: Mean mass of the vehicles
        wet_days:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: Only if they differ from the site's.
          title: Wet days here
      required:
      - surface
      title: Inputs of road-dust
      type: object
      description: Use this method for the dust that vehicles raise from a road on
        the site. You need the vehicles' trips and masses, and the silt on the road.
    InventorySaturatedVapourInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        substance:
          $ref: '#/components/schemas/InventorySubstance'
          title: Substance
        vapour_pressure:
          description: The substance's partial pressure over the liquid.
          examples:
          - 12 kPa
          - 12 Pa
          - 12 mmHg
          title: Vapour pressure
          type: string
        flow:
          description: At the vent's actual temperature and pressure.
          examples:
          - 12 m3/h
          - 12 m3/s
          - 12 m3/min
          title: Vent flow
          type: string
        temperature:
          examples:
          - 12 degC
          - 12 K
          - 12 degF
          title: Temperature
          type: string
        hours:
          examples:
          - 12 h
          - 12 d
          title: Hours of venting
          type: string
        molecular_weight:
          anyOf:
          - maximum: 2000
            minimum: 1
            type: number
          - type: 'null'
          description: The default is the substance's own.
          title: Molecular weight
      required:
      - substance
      - vapour_pressure
      - flow
      - temperature
      - hours
      title: Inputs of saturated-vapour
      type: object
      description: Use this method for an upper bound on the emission from a tank
        or vessel vent. You need the vapour pressure and the vent's flow.
    InventorySludgeInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        amount:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: Enter the dry amount if the analysis is on a dry basis, or
            the wet amount if the analysis is on a wet basis.
          title: Amount of sludge
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: Needed when an amount is a rate.
          title: Operating hours
        concentration:
          additionalProperties:
            examples:
            - 12 mg/kg
            - 12 g/kg
            - 12 %
            type: string
          default: {}
          description: Write <0.01 for a result below its detection limit.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Concentration
          type: object
        removed:
          additionalProperties:
            examples:
            - 12 kg
            - 12 t
            - 12 g
            type: string
          default: {}
          description: The mass removed from the wastewater. Use this in place of
            the sludge's amount and analysis.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Removed in treatment
          type: object
        biodegraded:
          additionalProperties:
            examples:
            - 12 kg
            - 12 t
            - 12 g
            type: string
          default: {}
          description: The part of the removed mass that broke down in treatment.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Biodegraded
          type: object
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
      required: []
      title: Inputs of sludge
      type: object
      description: Use this method for sludge from wastewater treatment. You need
        either the amount and analysis of the sludge, or the mass that treatment removed.
    InventorySpillInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        spilled:
          examples:
          - 12 kg
          - 12 t
          - 12 lb
          title: Spilled
          type: string
        date:
          anyOf:
          - format: date
            type: string
          - type: 'null'
          description: It puts the spill in its month.
          title: Date
        recovered:
          anyOf:
          - examples:
            - 12 kg
            - 12 t
            - 12 lb
            type: string
          - type: 'null'
          description: The amount recovered or consumed in the clean-up, within 24
            hours of the spill.
          title: Recovered
        composition:
          additionalProperties:
            examples:
            - 12 %
            - 12 mg/kg
            - 12 mg/L
            type: string
          description: The NPI substances in the spilled material. Give them by weight
            if the spill is a mass, or per litre if the spill is a volume.
          minProperties: 1
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Composition
          type: object
      required:
      - spilled
      - composition
      title: Inputs of spill
      type: object
      description: Use this method for each accidental release. You need the amounts
        spilled and recovered, and the composition of the spilled material.
    InventoryStackTestInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          description: We multiply the test's mean rate by these hours.
          title: Operating hours
        test:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The test's name or report number.
          title: Test
        flow_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: Whether the flow is of dry or wet gas. Not needed for a dry
            unit, such as dscfm.
          title: Flow basis
        concentration_basis:
          anyOf:
          - enum:
            - dry
            - wet
            type: string
          - type: 'null'
          description: The default is dry.
          title: Concentration basis
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: A table of the runs, in place of typing them.
          title: Files
        activity:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          description: Enter the year's production to scale the test by its kg/t,
            and not by its kg/h.
          title: Activity
        activity_from:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          title: Or take the activity from
        pm10_fraction:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The default is 100 %.
          title: PM₁₀ share of particulate
        impactor:
          default: []
          description: Used to calculate the PM₁₀ and PM₂.₅ shares. If the dust is
            not from combustion, also tick process dust.
          items:
            $ref: '#/components/schemas/InventoryStage'
          title: Impactor size fractions
          type: array
        parallel_stacks:
          anyOf:
          - ge: 1
            maximum: 1000000000
            minimum: 0
            type: integer
          - type: 'null'
          description: If one of several identical stacks was tested, enter the total
            number of stacks.
          title: Parallel stacks
        molecular_weight:
          additionalProperties:
            maximum: 2000
            minimum: 1
            type: number
          default: {}
          description: For results in ppmv. The default is the substance's own.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Molecular weight
          type: object
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
        process_dust:
          default: false
          description: Its PM₂.₅ is not from combustion, so the NPI does not count
            it.
          title: Process dust
          type: boolean
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventoryRunColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required: []
      title: Inputs of stack-test
      type: object
      description: Use this method if the stack was sampled. You need each run's flow
        and concentrations, and the year's operating hours.
    InventoryStorageTankInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        control_efficiency:
          additionalProperties:
            anyOf:
            - examples:
              - 90 %
              - default
              type: string
            - items:
                examples:
                - 90 %
                - default
                type: string
              minItems: 1
              type: array
          default: {}
          description: For devices in series, separate their efficiencies with semicolons.
            For PM₁₀ only, “default” is 90 %.
          propertyNames:
            $ref: '#/components/schemas/InventorySubstance'
          title: Control efficiency
          type: object
        control_devices:
          default: []
          description: Named devices, in series.
          items:
            $ref: '#/components/schemas/InventoryControlDevice'
          title: Control devices
          type: array
        capture:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The share that hoods and ducts collect and send to the devices.
            The rest is fugitive. The default is 100 %.
          title: Capture
        liquid:
          anyOf:
          - enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - xylene-m
            - xylene-o
            - xylene-p
            - acrolein
            - ammonia
            - co
            - chlorine
            - chlorine-dioxide
            - 1-2-dibromoethane
            - 2-ethoxyethanol
            - 2-ethoxyethanol-acetate
            - ethyl-butyl-ketone
            - ethylene-glycol
            - formaldehyde
            - glutaraldehyde
            - hydrochloric-acid
            - hydrogen-sulfide
            - mercury
            - 2-methoxyethanol
            - 2-methoxyethanol-acetate
            - nitric-acid
            - nox
            - so2
            - sulfuric-acid
            - voc
            - vinyl-chloride-monomer
            - xylenes
            type: string
          - type: 'null'
          description: Type the start of its name to jump to it.
          title: Liquid
        mixture:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: Every part by weight, with any water, up to 100 %.
          propertyNames:
            enum:
            - diesel
            - fuel-oil
            - jet-kerosene
            - jet-naphtha
            - petrol-rvp-10
            - petrol-rvp-13
            - petrol-rvp-7
            - vacuum-residual-oil
            - 1-1-2-2-tetrachloroethane
            - 1-1-2-trichloroethane
            - 1-2-dichloroethane
            - 1-3-butadiene
            - acetaldehyde
            - acetic-acid
            - acetic-anhydride
            - acetone
            - acetonitrile
            - acrylamide
            - acrylic-acid
            - acrylonitrile
            - allyl-alcohol
            - allyl-chloride
            - aniline
            - benzene
            - benzo-ghi-perylene
            - biphenyl
            - butane-n
            - butene-1
            - butene-2-methyl-1
            - butene-cis-2
            - butene-trans-2
            - butyl-alcohol-n
            - butyl-alcohol-tert
            - butyl-chloride-n
            - butyl-ether-di-tert
            - carbon-disulfide
            - carbon-tetrachloride
            - chlorobenzene
            - chlorobutane-2
            - chloroethane
            - chloroform
            - chloroprene
            - chlorotoluene-o
            - cresol-m
            - cresol-o
            - cresol-p
            - cumene
            - cyclohexane
            - cyclohexanol
            - cyclohexanone
            - cyclohexene
            - cyclopentane
            - cyclopentanone
            - cyclopentene
            - decane-n
            - di-isopropyl-ether
            - dibromopropane-1-2
            - dibromopropane-1-3
            - dichloroethane-1-1
            - dichloroethylene-1-2
            - dichloroethylene-trans-1-2
            - dichloromethane
            - dichlorotoluene-3-4
            - diethoxyethane-1-1
            - diethoxymethane
            - diethyl-n-n-aniline
            - diethyl-ketone
            - diethyl-sulfide
            - diethylamine
            - diethylbenzene-1-2
            - diethylbenzene-1-3
            - diethylbenzene-1-4
            - dimethoxyethane-1-2
            - dimethyl-formamide-n-n
            - dimethyl-hydrazine-1-1
            - dimethyl-phthalate
            - dimethylbutane-2-3
            - dimethylcyclopentane-1-1
            - dimethylpentane-2-2
            - dimethylpentane-2-3
            - dimethylpentane-2-4
            - dimethylpentane-3-3
            - dioxane-1-4
            - dipropyl-ether
            - dodecane-n
            - epichlorohydrin
            - ethane
            - ethanol
            - ethanolamine-mono
            - ethyl-acetate
            - ethyl-acrylate
            - ethyl-ether
            - ethylamine
            - ethylbenzene
            - ethylcyclopentane
            - ethylene
            - ethylene-oxide
            - ethylpentane-3
            - fluoranthene
            - fluorobenzene
            - formic-acid
            - freon-11
            - furan
            - furfural
            - heneicosane-n
            - heptane-n
            - heptene-1
            - hexadiene-1-5
            - hexanol-1
            - hexene-1
            - hydrogen-cyanide
            - isobutane
            - isobutene
            - isobutyl-alcohol
            - isooctane
            - isopentane
            - isopentene
            - isoprene
            - isopropyl-alcohol
            - isopropylbenzene-1-methyl-2
            - methacrylonitrile
            - ch4
            - methanol
            - methyl-acetate
            - methyl-acrylate
            - methyl-ethyl-ketone
            - methyl-isobutyl-ketone
            - methyl-methacrylate
            - methyl-propyl-ether
            - methyl-styrene-alpha
            - methyl-tert-butyl-ether
            - methylcyclohexane
            - methylcyclopentane
            - methyldichlorosilane
            - methylhexane-2
            - methylhexane-3
            - methylpentane-2
            - morpholine
            - n-hexane
            - naphthalene
            - nitrobenzene
            - nitromethane
            - nonadecane-n
            - nonane-n
            - octadecane-n
            - octane-n
            - octanol-1
            - octene-1
            - pentachloroethane
            - pentadiene-1-2
            - pentadiene-1-4
            - pentadiene-2-3
            - pentane-n
            - pentene-1
            - pentyne-1
            - phenanthrene
            - phenol
            - phosgene
            - picoline-3
            - propane
            - propanethiol-1
            - propanethiol-2
            - propyl-alcohol-n
            - propyl-nitrate-n
            - propylamine-n
            - propylene
            - propylene-glycol-1-2
            - propylene-oxide
            - pyridine
            - resorcinol
            - styrene
            - tetrachloroethane-1-1-1-2
            - tetrachloroethylene
            - tetrahydrofuran
            - toluene
            - trichloroethane-1-1-1
            - trichloroethylene
            - trichloropropane-1-2-3
            - tridecane-n
            - trifluoroethane-1-1-2-trichloro-1-2-2
            - trimethylbenzene-1-2-4
            - trimethylchlorosilane
            - trimethylpentane-2-2-3
            - trimethylpentane-2-3-3
            - trimethylpentane-2-3-4
            - undecane-n
            - vinyl-acetate
            - vinylidene-chloride
            - water
            - xylene-m
            - xylene-o
            - xylene-p
          title: Or a mixture
          type: object
        vapour_pressures:
          default: []
          description: For a liquid that is not listed, give its vapour pressure at
            two or more temperatures. For a solution such as aqua ammonia, choose
            the substance as the liquid, and give its partial pressures over the solution.
          items:
            $ref: '#/components/schemas/InventoryKnownPressure'
          title: Own vapour pressures
          type: array
        molecular_weight:
          anyOf:
          - maximum: 2000
            minimum: 1
            type: number
          - type: 'null'
          description: The default is the liquid's own.
          title: Molecular weight of the vapour
        density:
          anyOf:
          - examples:
            - 12 kg/m3
            - 12 kg/L
            - 12 lb/US_gal
            type: string
          - type: 'null'
          description: The default is the liquid's own.
          title: Density
        throughput:
          description: The amount pumped in during the period.
          examples:
          - 12 kL
          - 12 ML
          - 12 L
          title: Throughput
          type: string
        tank:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The tank's name or number.
          title: Tank
        roof:
          enum:
          - cone
          - dome
          title: Roof
          type: string
        diameter:
          examples:
          - 12 m
          - 12 ft
          - 12 mm
          title: Diameter
          type: string
        height:
          description: The height of the shell, without the roof.
          examples:
          - 12 m
          - 12 ft
          - 12 mm
          title: Height
          type: string
        paint:
          anyOf:
          - enum:
            - aluminium-diffuse-aged
            - aluminium-diffuse-average
            - aluminium-diffuse-new
            - aluminium-specular-aged
            - aluminium-specular-average
            - aluminium-specular-new
            - beige-or-cream-aged
            - beige-or-cream-average
            - beige-or-cream-new
            - black-aged
            - black-average
            - black-new
            - brown-aged
            - brown-average
            - brown-new
            - dark-green-aged
            - dark-green-average
            - dark-green-new
            - light-grey-aged
            - light-grey-average
            - light-grey-new
            - medium-grey-aged
            - medium-grey-average
            - medium-grey-new
            - red-aged
            - red-average
            - red-new
            - rust-aged
            - rust-average
            - rust-new
            - tan-aged
            - tan-average
            - tan-new
            - unknown-aged
            - unknown-average
            - unknown-new
            - unpainted-aged
            - unpainted-average
            - unpainted-new
            - white-aged
            - white-average
            - white-new
            type: string
          - type: 'null'
          description: The colour, and its condition.
          title: Paint
        liquid_height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is half the tank's height.
          title: Mean height of the liquid
        absorptance:
          anyOf:
          - le: 1
            minimum: 0
            type: number
          - type: 'null'
          description: From 0 to 1, in place of the paint.
          title: Solar absorptance
        max_liquid_height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is the tank's height.
          title: Highest level of the liquid
        roof_slope:
          anyOf:
          - le: 2
            minimum: 0
            type: number
          - type: 'null'
          description: The rise for each unit of radius. The default is 0.0625.
          title: Slope of a cone
        dome_radius:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is the tank's diameter.
          title: Radius of a dome
        vent_range:
          anyOf:
          - examples:
            - 12 kPa
            - 12 Pa
            - 12 hPa
            type: string
          - type: 'null'
          description: From the vacuum setting to the pressure setting. Enter 0 for
            an open vent. The default is 0.41 kPa.
          title: Range of the vents
        days:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: The days for which the tank held this liquid. The default is
            every day.
          title: Days in use
        liquid_temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: For a liquid that is kept warm or cool. By default it follows
            the air.
          title: Temperature of the liquid
        weather:
          $ref: '#/components/schemas/InventoryClimate'
          default:
            daily_max: null
            daily_min: null
            daily_sunshine: null
            pressure: null
          description: Only if the weather at this tank differs from the site's.
          title: Weather
      required:
      - throughput
      title: Inputs of storage-tank
      type: object
      description: Use this method for an upright tank with a fixed roof that vents
        to the air. You need the tank's size and colour, its liquid, and the amount
        pumped in.
    InventoryWastewaterInputs:
      additionalProperties: false
      properties:
        released_at:
          additionalProperties:
            examples:
            - 12 %
            type: string
          default: {}
          description: The stacks or outfalls that this source leaves by, each with
            its share. The shares must come to 100 %.
          propertyNames:
            maxLength: 200
            minLength: 1
          title: Released at
          type: object
        volume:
          anyOf:
          - examples:
            - 12 ML
            - 12 kL
            - 12 L
            type: string
          - type: 'null'
          description: The period's total.
          title: Volume
        flow:
          anyOf:
          - examples:
            - 12 kL/d
            - 12 ML/d
            - 12 L/h
            type: string
          - type: 'null'
          description: A rate, with its hours.
          title: Or flow
        hours:
          anyOf:
          - examples:
            - 12 h
            - 12 d
            type: string
          - type: 'null'
          title: Hours of discharge
        samples:
          default: []
          items:
            $ref: '#/components/schemas/InventorySample'
          title: Samples
          type: array
        file:
          anyOf:
          - items:
              maxLength: 200
              minLength: 1
              type: string
            type: array
          - maxLength: 200
            minLength: 1
            type: string
          default: []
          description: The laboratory's results, in place of typing them.
          title: Files
        location:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: The sampling point, as the files name it.
          title: Location
        non_detect:
          anyOf:
          - enum:
            - half
            - zero
            - limit
            type: string
          - type: 'null'
          description: The default is half the detection limit.
          title: Non-detects count as
        columns:
          default: []
          description: If we did not recognise a column's heading, or misread it,
            choose what the column holds.
          items:
            $ref: '#/components/schemas/InventoryLabColumn'
          title: Columns
          type: array
        file_format:
          $ref: '#/components/schemas/InventoryFileFormat'
          default:
            decimal: null
            dates: null
            sheet: null
            only: {}
            tags: null
            only_column: null
            only_value: null
          description: Fill this in only if we cannot tell the decimal mark, date
            order, sheet or rows from the file.
          title: File format
      required: []
      title: Inputs of wastewater
      type: object
      description: Use this method if an effluent is sampled. You need the year's
        volume and the laboratory's results.
    InventoryLimitInputs:
      type: object
      properties:
        source:
          anyOf:
          - maxLength: 200
            minLength: 1
            type: string
          - type: 'null'
          description: Leave this empty for a limit on the whole facility.
          title: Source
        substance:
          anyOf:
          - $ref: '#/components/schemas/InventorySubstance'
          - type: 'null'
          description: Leave this empty for an opacity limit.
          title: Substance
        concentration:
          anyOf:
          - examples:
            - 12 mg/Nm3
            - 12 g/Nm3
            - 12 ppmv
            type: string
          - type: 'null'
          description: In dry gas for a stack, or in mg/L for a discharge.
          title: Concentration
        rate:
          anyOf:
          - examples:
            - 12 kg/h
            - 12 g/s
            - 12 g/min
            type: string
          - type: 'null'
          description: From a stack, or a discharge's load.
          title: Rate
        annual:
          anyOf:
          - examples:
            - 12 t
            - 12 kg
            - 12 kt
            type: string
          - type: 'null'
          title: Mass in the year
        per_tonne:
          anyOf:
          - examples:
            - 12 kg/t
            - 12 g/t
            - 12 lb/short_ton
            type: string
          - type: 'null'
          title: Per tonne of product
        opacity:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: As a six-minute average, unless you give another time.
          title: Opacity
        averaging:
          anyOf:
          - examples:
            - 12 h
            - 12 min
            - 12 d
            type: string
          - type: 'null'
          description: Such as 1 h or 30 d. If empty, we compare the period's mean,
            or each water sample.
          title: Averaging time
        rolling:
          default: false
          description: Otherwise the averages are of consecutive blocks.
          title: Rolling average
          type: boolean
        percentile:
          anyOf:
          - minimum: 0
            type: number
          - type: 'null'
          description: Enter 90 if 90 % of the samples or averages must meet the limit.
          title: Percentile
        reference_oxygen:
          anyOf:
          - examples:
            - 12 %
            type: string
          - type: 'null'
          description: The level that a stack's concentration is corrected to, such
            as 15 %.
          title: Reference oxygen
        medium:
          anyOf:
          - enum:
            - air
            - water
            - land
            type: string
          - type: 'null'
          description: For a limit on the whole facility. If empty, we add air, water
            and land.
          title: Emitted to
        max_sample_gap:
          anyOf:
          - examples:
            - 12 d
            type: string
          - type: 'null'
          description: For a discharge. A longer time is reported as not checked.
            The default follows the samples' usual spacing.
          title: Longest time between samples
        product:
          anyOf:
          - examples:
            - urea
            - aggregate
            type: string
          - type: 'null'
          description: The default is the source's own activity, or else the report's
            main product.
          title: Tonnes of
        process_weight:
          anyOf:
          - $ref: '#/components/schemas/InventoryProcessWeight'
          - type: 'null'
          title: By process weight
    InventoryReleasePointInputs:
      type: object
      properties:
        kind:
          anyOf:
          - enum:
            - stack
            - outfall
            type: string
          - type: 'null'
          title: Kind
        height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            type: string
          - type: 'null'
          description: Above the ground.
          title: Height
        diameter:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: Inside the outlet.
          title: Diameter
        temperature:
          anyOf:
          - examples:
            - 12 degC
            - 12 K
            - 12 degF
            type: string
          - type: 'null'
          description: At the outlet.
          title: Temperature
        flow:
          anyOf:
          - examples:
            - 12 m3/s
            - 12 m3/min
            - 12 m3/h
            type: string
          - type: 'null'
          description: The usual flow, with its moisture. m³ and acfm are at the outlet's
            temperature.
          title: Flow
        latitude:
          anyOf:
          - maximum: 90
            minimum: -90
            type: number
          - type: 'null'
          description: In degrees. South is negative.
          title: Latitude
        longitude:
          anyOf:
          - maximum: 180
            minimum: -180
            type: number
          - type: 'null'
          description: In degrees.
          title: Longitude
    InventoryTankInputs:
      type: object
      properties:
        roof:
          enum:
          - cone
          - dome
          title: Roof
          type: string
        diameter:
          examples:
          - 12 m
          - 12 ft
          - 12 mm
          title: Diameter
          type: string
        height:
          description: The height of the shell, without the roof.
          examples:
          - 12 m
          - 12 ft
          - 12 mm
          title: Height
          type: string
        paint:
          anyOf:
          - enum:
            - aluminium-diffuse-aged
            - aluminium-diffuse-average
            - aluminium-diffuse-new
            - aluminium-specular-aged
            - aluminium-specular-average
            - aluminium-specular-new
            - beige-or-cream-aged
            - beige-or-cream-average
            - beige-or-cream-new
            - black-aged
            - black-average
            - black-new
            - brown-aged
            - brown-average
            - brown-new
            - dark-green-aged
            - dark-green-average
            - dark-green-new
            - light-grey-aged
            - light-grey-average
            - light-grey-new
            - medium-grey-aged
            - medium-grey-average
            - medium-grey-new
            - red-aged
            - red-average
            - red-new
            - rust-aged
            - rust-average
            - rust-new
            - tan-aged
            - tan-average
            - tan-new
            - unknown-aged
            - unknown-average
            - unknown-new
            - unpainted-aged
            - unpainted-average
            - unpainted-new
            - white-aged
            - white-average
            - white-new
            type: string
          - type: 'null'
          description: The colour, and its condition.
          title: Paint
        absorptance:
          anyOf:
          - le: 1
            minimum: 0
            type: number
          - type: 'null'
          description: From 0 to 1, in place of the paint.
          title: Solar absorptance
        max_liquid_height:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is the tank's height.
          title: Highest level of the liquid
        roof_slope:
          anyOf:
          - le: 2
            minimum: 0
            type: number
          - type: 'null'
          description: The rise for each unit of radius. The default is 0.0625.
          title: Slope of a cone
        dome_radius:
          anyOf:
          - examples:
            - 12 m
            - 12 ft
            - 12 mm
            type: string
          - type: 'null'
          description: The default is the tank's diameter.
          title: Radius of a dome
        vent_range:
          anyOf:
          - examples:
            - 12 kPa
            - 12 Pa
            - 12 hPa
            type: string
          - type: 'null'
          description: From the vacuum setting to the pressure setting. Enter 0 for
            an open vent. The default is 0.41 kPa.
          title: Range of the vents
    InventoryCrossCheck:
      properties:
        source:
          title: Source
          type: string
        kg:
          title: Kg
          type: number
        cross_checks:
          title: Cross Checks
          type: string
        counted_kg:
          title: Counted Kg
          type: number
        ratio:
          anyOf:
          - type: number
          - type: 'null'
          title: Ratio
      required:
      - source
      - kg
      - cross_checks
      - counted_kg
      - ratio
      title: CrossCheck
      type: object
    InventoryPart:
      properties:
        source:
          title: Source
          type: string
        technique:
          title: Technique
          type: string
        kg:
          title: Kg
          type: number
        percent:
          title: Percent
          type: number
        low_kg:
          anyOf:
          - type: number
          - type: 'null'
          title: Low Kg
        high_kg:
          anyOf:
          - type: number
          - type: 'null'
          title: High Kg
      required:
      - source
      - technique
      - kg
      - percent
      - low_kg
      - high_kg
      title: Part
      type: object
    InventoryShare:
      properties:
        technique:
          title: Technique
          type: string
        rating:
          title: Rating
          type: string
        kg:
          title: Kg
          type: number
        percent:
          title: Percent
          type: number
      required:
      - technique
      - rating
      - kg
      - percent
      title: Share
      type: object
    InventoryConfidence:
      description: |-
        The reliability of one substance's total.

        `low_kg` and `high_kg` add up the sources' low and high estimates. `ranged_pct` is the share of the total that comes
        from sources with a range.
      properties:
        substance:
          title: Substance
          type: string
        kg:
          title: Kg
          type: number
        low_kg:
          anyOf:
          - type: number
          - type: 'null'
          title: Low Kg
        high_kg:
          anyOf:
          - type: number
          - type: 'null'
          title: High Kg
        ranged_pct:
          title: Ranged Pct
          type: number
        shares:
          items:
            $ref: '#/components/schemas/InventoryShare'
          title: Shares
          type: array
        parts:
          items:
            $ref: '#/components/schemas/InventoryPart'
          title: Parts
          type: array
        cross_checks:
          items:
            $ref: '#/components/schemas/InventoryCrossCheck'
          title: Cross Checks
          type: array
        measure_next:
          anyOf:
          - type: string
          - type: 'null'
          title: Measure Next
        why:
          title: Why
          type: string
      required:
      - substance
      - kg
      - low_kg
      - high_kg
      - ranged_pct
      - shares
      - parts
      - cross_checks
      - measure_next
      - why
      title: Confidence
      type: object
    InventorySourceInputs:
      anyOf:
      - $ref: '#/components/schemas/InventoryCombustionInputs'
      - $ref: '#/components/schemas/InventoryContinuousMonitoringInputs'
      - $ref: '#/components/schemas/InventoryCoolingTowerInputs'
      - $ref: '#/components/schemas/InventoryDeclaredInputs'
      - $ref: '#/components/schemas/InventoryEmissionFactorInputs'
      - $ref: '#/components/schemas/InventoryFFactorInputs'
      - $ref: '#/components/schemas/InventoryFeedstockCo2Inputs'
      - $ref: '#/components/schemas/InventoryFlareInputs'
      - $ref: '#/components/schemas/InventoryFuelAnalysisInputs'
      - $ref: '#/components/schemas/InventoryLeakAverageInputs'
      - $ref: '#/components/schemas/InventoryLeakScreeningInputs'
      - $ref: '#/components/schemas/InventoryLeakSurrogateInputs'
      - $ref: '#/components/schemas/InventoryLiquidLoadingInputs'
      - $ref: '#/components/schemas/InventoryMassBalanceInputs'
      - $ref: '#/components/schemas/InventoryMaterialHandlingInputs'
      - $ref: '#/components/schemas/InventoryRoadDustInputs'
      - $ref: '#/components/schemas/InventorySaturatedVapourInputs'
      - $ref: '#/components/schemas/InventorySludgeInputs'
      - $ref: '#/components/schemas/InventorySpillInputs'
      - $ref: '#/components/schemas/InventoryStackTestInputs'
      - $ref: '#/components/schemas/InventoryStorageTankInputs'
      - $ref: '#/components/schemas/InventoryWastewaterInputs'
    InventoryResult:
      type: object
      properties:
        lines:
          type: array
          items:
            $ref: '#/components/schemas/InventoryLine'
        totals:
          type: array
          items:
            $ref: '#/components/schemas/InventoryTotal'
        npi_totals:
          type: array
          items:
            $ref: '#/components/schemas/InventoryTotal'
        release_points:
          type: array
          items:
            $ref: '#/components/schemas/InventoryRelease'
        months:
          type: array
          items:
            $ref: '#/components/schemas/InventoryMonth'
        thresholds:
          type: array
          items:
            $ref: '#/components/schemas/InventoryThreshold'
        reportable:
          type: array
          items:
            $ref: '#/components/schemas/InventoryReportable'
        not_estimated:
          type: array
          items:
            $ref: '#/components/schemas/InventoryNotEstimated'
        greenhouse:
          type: array
          items:
            $ref: '#/components/schemas/InventoryAssessment'
        opacity:
          type: array
          items:
            $ref: '#/components/schemas/InventoryAssessment'
        limits:
          type: array
          items:
            $ref: '#/components/schemas/InventoryAssessment'
        control_options:
          type: array
          items:
            $ref: '#/components/schemas/InventoryAssessment'
        files:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFileAccount'
        findings:
          type: array
          items:
            $ref: '#/components/schemas/InventoryFinding'
        indicators:
          type: object
          additionalProperties:
            type: number
      required:
      - lines
      - totals
      - npi_totals
      - release_points
      - months
      - thresholds
      - reportable
      - not_estimated
      - greenhouse
      - opacity
      - limits
      - control_options
      - files
      - findings
      - indicators
    Errors:
      type: object
      properties:
        errors:
          type: array
          items:
            $ref: '#/components/schemas/Problem'
      required:
      - errors
  securitySchemes:
    token:
      type: http
      scheme: bearer
  responses:
    '400':
      description: The input is faulty.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '401':
      description: The request has no valid token.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '403':
      description: Your role, or a read-only token, does not allow this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '404':
      description: The record does not exist, or your account may not see it.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '409':
      description: The record's state does not allow this.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '412':
      description: The record has changed since you read it.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '413':
      description: The request's body is larger than the limit.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '415':
      description: This route does not accept the body's Content-Type.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
    '429':
      description: Too many requests. Wait for the seconds in `Retry-After`.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Errors'
